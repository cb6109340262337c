package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import java.util.Arrays;
import java.util.Objects;
import org.agrona.collections.IntArrayList;

/**
 * A route on roads: a line of points with the time to each, and the <em>parts</em> that it falls into at junctions,
 * each along one directed road. It belongs to the caller's route, and keeps its arrays between queries: 24 bytes a
 * point.
 */
public final class RoadPath {
    /** The node of a part that begins at the start. */
    public static final int NO_NODE = -1;

    private long[] points = new long[64];
    private double[] positions = new double[64];
    private double[] millis = new double[64];
    private int size;

    private final IntArrayList directedRoads = new IntArrayList();
    private final IntArrayList nodes = new IntArrayList();
    private final IntArrayList firstPoints = new IntArrayList();

    public void clear() {
        size = 0;
        directedRoads.clear();
        nodes.clear();
        firstPoints.clear();
    }

    void start(Roads roads, double position) {
        add(roads, position, 0);
    }

    /** Goes along a directed road from one position to another, having come by a node. */
    void follow(Roads roads, int node, int directed, double from, double to) {
        if (from == to) return;
        beginPart(node, directed);
        for (double at = from, next; at != to; at = next) {
            next = Roads.next(at, to);
            long whole = roads.time(2 * (int) (from < to ? at : next) + directed % 2);
            add(roads, next, millis[size - 1] + whole * Math.abs(next - at));
        }
    }

    /** Makes a line even of a route that goes nowhere. */
    void finish(Roads roads, RoadPosition start, double total) {
        if (size == 1) {
            beginPart(NO_NODE, 2 * start.road() + (start.allows(0) ? 0 : 1));
            add(roads, start.position(), 0);
        }
        millis[size - 1] = total;
    }

    private void beginPart(int node, int directed) {
        nodes.addInt(directedRoads.isEmpty() ? NO_NODE : node);
        directedRoads.addInt(directed);
        firstPoints.addInt(size - 1);
    }

    private void add(Roads roads, double position, double time) {
        // The array that is tested grows last, so the caller's route can be used again after running out of memory
        // here.
        if (size == points.length) {
            positions = Arrays.copyOf(positions, 2 * size);
            millis = Arrays.copyOf(millis, 2 * size);
            points = Arrays.copyOf(points, 2 * size);
        }
        points[size] = roads.point(position);
        positions[size] = position;
        millis[size++] = time;
    }

    public int size() {
        return size;
    }

    public long point(int i) {
        return points[Objects.checkIndex(i, size)];
    }

    /** The time from the start to a point. */
    public double millis(int i) {
        return millis[Objects.checkIndex(i, size)];
    }

    /** For each point the one of the roads that it is. For an end inside a segment, that segment's outer point. */
    public int[] roadPoints(Roads roads) {
        int[] numbers = new int[size];
        for (int part = 0; part < parts(); part++) {
            int step = directedRoad(part) % 2 == 0 ? 1 : -1;
            int end = part + 1 < parts() ? firstPoint(part + 1) : size - 1;
            for (int i = firstPoint(part) + 1; i <= end; i++) {
                numbers[i] = (int) (step > 0 ? Math.ceil(positions[i]) : positions[i]);
                if (numbers[i] == roads.start(directedRoad(part))) numbers[i] += step;
                if (i == 1) numbers[0] = numbers[1] - step;
            }
        }
        return numbers;
    }

    public int parts() {
        return directedRoads.size();
    }

    public int directedRoad(int part) {
        return directedRoads.getInt(part);
    }

    public int node(int part) {
        return nodes.getInt(part);
    }

    public int firstPoint(int part) {
        return firstPoints.getInt(part);
    }
}
