package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.input.osm.tags.Access;
import dev.cairn.builder.internal.input.osm.tags.Obstacle;
import dev.cairn.builder.internal.offheap.LongStore;
import java.util.BitSet;

/**
 * The nodes that ways refer to, numbered in the order of their ids: 16 bytes each off the heap, and five bits on it.
 * A node has no place where the extract's edge has cut its way.
 *
 * <p>An id is found by galloping from the last one found. So the nodes of a sorted extract cost a step each, and those
 * of any other a binary search. A hash map would take twice the memory, and twice again while it grows.
 */
public final class RoadNodes implements AutoCloseable {
    private final LongStore ids = new LongStore();

    private final LongStore points = new LongStore();
    private final BitSet located = new BitSet();
    private final BitSet closed = new BitSet();
    private final BitSet local = new BitSet();

    /** The traffic signals that face those who travel along their way, and against it. */
    private final BitSet forwardSignals = new BitSet();

    private final BitSet backwardSignals = new BitSet();

    /** The first node whose id is not below the last that was asked for. */
    private int cursor;

    private long moved;

    /** Returns the number of an id, which must be no less than any before it. */
    int add(long id) {
        if (size() == 0 || id(size() - 1) != id) {
            ids.add(id);
            points.add(0);
        }
        return size() - 1;
    }

    /** Gives a node its place, unless no way refers to it. */
    public void locate(long id, long point) {
        if (!seek(id)) return;
        if (located.get(cursor) && points.get(cursor) != point) moved++;
        points.set(cursor, point);
        located.set(cursor);
    }

    /** How often a node has been given another place than it had. */
    public long moved() {
        return moved;
    }

    public void setObstacle(long id, Obstacle obstacle) {
        if (!seek(id)) return;
        closed.set(cursor, obstacle.access() == Access.CLOSED);
        local.set(cursor, obstacle.access() == Access.LOCAL);
        forwardSignals.set(cursor, obstacle.signalsForward());
        backwardSignals.set(cursor, obstacle.signalsBackward());
    }

    private boolean seek(long id) {
        int low = cursor > 0 && id(cursor - 1) >= id ? 0 : cursor;
        int high = low;
        for (int step = 1; high < size() && id(high) < id; step *= 2) {
            low = high + 1;
            high = Math.min(size(), high + step);
        }
        cursor = (int) ids.lowerBound(low, high, id);
        return cursor < size() && id(cursor) == id;
    }

    int size() {
        return (int) ids.size();
    }

    long id(int node) {
        return ids.get(node);
    }

    boolean isLocated(int node) {
        return located.get(node);
    }

    long point(int node) {
        return points.get(node);
    }

    Access access(int node) {
        return closed.get(node) ? Access.CLOSED : local.get(node) ? Access.LOCAL : Access.OPEN;
    }

    boolean hasSignals(int node, boolean isForward) {
        return (isForward ? forwardSignals : backwardSignals).get(node);
    }

    boolean isObstacle(int node) {
        return access(node) != Access.OPEN || hasSignals(node, true) || hasSignals(node, false);
    }

    @Override
    public void close() {
        ids.close();
        points.close();
    }
}
