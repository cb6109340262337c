package dev.cairn.builder.internal.roads;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.Digraph;
import dev.cairn.builder.internal.work.PerThread;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Sections;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.SegmentTimes;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The graph of the roads' nodes with an arc for each exit, copied to the heap, and the time of each directed road.
 *
 * @param directed by arc, its directed road
 * @param junctions for each node, the first of its junction
 * @param millis by directed road, its time, or {@link #CLOSED} or {@link #NEVER_OPEN}
 * @param turnMillis by arc, the time of turning into its road
 */
record Exits(Digraph graph, int[] directed, int[] junctions, int[] millis, IntUnaryOperator turnMillis) {
    /** A change has closed some of it. */
    static final int CLOSED = (int) Arcs.CLOSED;

    static final int NEVER_OPEN = CLOSED - 1;

    static Exits of(Sections file, PerThread<Roads> views, Workers workers) {
        Roads whole = new Roads(file);
        SegmentTimes asBuilt = SegmentTimes.asBuilt(file);
        int[] first = new int[whole.nodes() + 1];
        int[] junctions = new int[whole.nodes()];
        workers.forEach(whole.nodes(), views, (roads, node) -> {
            first[node + 1] = roads.firstExit(node + 1);
            junctions[node] = roads.junction(node);
        });
        int[] heads = new int[first[whole.nodes()]];
        int[] directed = new int[heads.length];
        workers.forEach(heads.length, views, (roads, exit) -> {
            heads[exit] = roads.headOfExit(exit);
            directed[exit] = roads.directedRoad(exit);
        });
        int[] millis = new int[2 * whole.count()];
        workers.forEach(millis.length, views, (roads, one) -> {
            double time = roads.millisOf(one);
            // All segments of a directed road were open at the first build, or none.
            if (Double.isInfinite(time))
                millis[one] = asBuilt.of(2 * roads.start(one & ~1) + one % 2) == 0 ? NEVER_OPEN : CLOSED;
            else millis[one] = (int) Math.min((double) Metric.LONGEST_ROAD, time);
        });
        return new Exits(new Digraph(first, heads), directed, junctions, millis, RoadGraph.view(file)::turnMillis);
    }

    /** A directed road that leaves a node's junction. */
    int anyLeaving(int node) {
        return directed[graph.first()[junctions[node]]];
    }

    /** An arc for the quickest exit from each node to each other, if one is open or could open again. */
    Adjacency arcs() {
        int[] first = new int[graph.first().length];
        int[] heads = new int[directed.length];
        long[] weights = new long[directed.length];
        LongArrayList row = new LongArrayList();
        int count = 0;
        for (int node = 0; node < junctions.length; first[++node] = count) {
            row.clear();
            for (int exit = graph.first()[node]; exit < graph.first()[node + 1]; exit++) {
                // Without its sign, a closed road sorts after every time.
                if (millis[directed[exit]] != NEVER_OPEN)
                    row.add((long) graph.head()[exit] << Integer.SIZE | Integer.toUnsignedLong(weight(exit)));
            }
            Arrays.sort(row.elements(), 0, row.size());
            for (int i = 0; i < row.size(); i++) {
                heads[count] = (int) (row.getLong(i) >>> Integer.SIZE);
                weights[count] = (int) row.getLong(i);
                if (i == 0 || heads[count] != heads[count - 1]) count++;
            }
        }
        return new Adjacency(first, Arrays.copyOf(heads, count), Arrays.copyOf(weights, count));
    }

    private int weight(int exit) {
        int road = millis[directed[exit]];
        return road == CLOSED ? CLOSED : (int) Math.min(Metric.LONGEST_ROAD, (long) road + turnMillis.applyAsInt(exit));
    }

    boolean isOpen(int directedRoad) {
        return millis[directedRoad] >= 0;
    }
}
