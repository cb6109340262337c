package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.input.osm.tags.Access;
import dev.cairn.builder.internal.offheap.IntStore;
import dev.cairn.runtime.internal.map.road.Globe;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Which roads meet where, and who may take them. Junctions are numbered as the roads first touch them, so they too lie
 * along the curve. It takes about 30 bytes a road, on the heap.
 */
final class DirectedRoads {
    private final WayTable ways;
    private final RoadNodes nodes;
    private final Shapes shapes;
    private final IntArrayList nodeOfJunction = new IntArrayList();
    private final int[] tails;

    /** The directed roads by their junctions, and where each junction's begin. */
    private final int[] leaving;

    private final int[] firstLeaving;
    private final BitSet open = new BitSet();
    private final BitSet local = new BitSet();

    DirectedRoads(WayTable ways, RoadNodes nodes, Shapes shapes) {
        this.ways = ways;
        this.nodes = nodes;
        this.shapes = shapes;
        tails = numberJunctions();
        firstLeaving = new int[junctions() + 1];
        for (int tail : tails) firstLeaving[tail]++;
        for (int junction = 0; junction < junctions(); junction++) firstLeaving[junction + 1] += firstLeaving[junction];
        leaving = new int[tails.length];
        for (int directed = tails.length - 1; directed >= 0; directed--)
            leaving[--firstLeaving[tails[directed]]] = directed;
        for (int directed = 0; directed < tails.length; directed++) {
            Access access =
                    ways.traits(shapes.way(directed / 2)).passage(directed).access();
            if (access == Access.CLOSED) continue;
            open.set(directed);
            if (access == Access.LOCAL || access(tails[directed]) == Access.LOCAL) local.set(directed);
        }
    }

    /** Returns the junction where each directed road begins. */
    private int[] numberJunctions() {
        int[] junctions = new int[2 * shapes.roads()];
        BitSet numbered = new BitSet(nodes.size());
        try (IntStore junctionOfNode = new IntStore(nodes.size())) {
            for (int directed = 0; directed < junctions.length; directed++) {
                int node = shapes.node(shapes.start(directed));
                if (!numbered.get(node)) {
                    numbered.set(node);
                    junctionOfNode.set(node, junctions());
                    nodeOfJunction.add(node);
                }
                junctions[directed] = junctionOfNode.get(node);
            }
        }
        return junctions;
    }

    /** Twice the number of roads. */
    int count() {
        return tails.length;
    }

    int junctions() {
        return nodeOfJunction.size();
    }

    long id(int junction) {
        return nodes.id(nodeOfJunction.getInt(junction));
    }

    boolean hasLowerId(int junction, int other) {
        return nodeOfJunction.getInt(junction) < nodeOfJunction.getInt(other);
    }

    Access access(int junction) {
        return nodes.access(nodeOfJunction.getInt(junction));
    }

    /** Whether one who arrives by a directed road faces traffic signals. Where several ways meet, signals have no direction. */
    boolean endsAtSignals(int directed) {
        int node = nodeOfJunction.getInt(head(directed));
        boolean isForward = directed % 2 == 0;
        return nodes.hasSignals(node, isForward) || (degree(head(directed)) > 2 && nodes.hasSignals(node, !isForward));
    }

    /** How many directed roads leave a junction, open or not. */
    int degree(int junction) {
        return firstLeaving[junction + 1] - firstLeaving[junction];
    }

    /** The position of a directed road among those that leave its junction. */
    int position(int directed) {
        int first = firstLeaving[tail(directed)];
        return Arrays.binarySearch(leaving, first, firstLeaving[tail(directed) + 1], directed) - first;
    }

    /** Open or not, in rising order. */
    int[] leaving(int junction) {
        return Arrays.copyOfRange(leaving, firstLeaving[junction], firstLeaving[junction + 1]);
    }

    int tail(int directed) {
        return tails[directed];
    }

    int head(int directed) {
        return tails[directed ^ 1];
    }

    /** The id of its way. */
    long way(int directed) {
        return ways.id(shapes.way(directed / 2));
    }

    boolean isOpen(int directed) {
        return open.get(directed);
    }

    /** Whether it is only for those who go there: by its own tags, or by those of a gate at its start. */
    boolean isLocal(int directed) {
        return local.get(directed);
    }

    boolean anyIsLocal() {
        return !local.isEmpty();
    }

    /** The degrees to the right from the end of one directed road to the start of another. */
    double turn(int from, int to) {
        return Globe.turn(bearing(from ^ 1) + 180, bearing(to));
    }

    /** Whether its points all lie in one place, as where a node is mapped twice. */
    boolean hasNoLength(int directed) {
        int first = shapes.start(directed & ~1);
        for (int point = shapes.start(directed | 1); point > first; point--) {
            if (shapes.place(point) != shapes.place(first)) return false;
        }
        return true;
    }

    /** The degrees clockwise from north in which it leaves. */
    double bearing(int directed) {
        return Globe.bearing(shapes::place, shapes.start(directed), shapes.start(directed ^ 1));
    }
}
