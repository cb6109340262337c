package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.Incoming;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.map.graph.Box;
import dev.cairn.runtime.internal.map.grid.Metric;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Exact boxes for one node's edges, from sweeps over the hierarchy. Two find the distance to every node; two more go
 * back along the tight edges and gather the boxes. A target counts for <em>every</em> edge that begins a shortest
 * up-down path to it, so all such paths stay alive, whichever a search favours. It belongs to one thread.
 */
final class BoxSweep {
    private final Adjacency up;
    private final Adjacency down;
    private final int[] parent;
    private final int[] points;
    private final long[] distance;
    private final long[] box;
    private final IntArrayList ancestors = new IntArrayList();

    BoxSweep(Adjacency up, Adjacency down, int[] parent, int[] points) {
        this.up = up;
        this.down = down;
        this.parent = parent;
        this.points = points;
        distance = new long[points.length];
        box = new long[points.length];
    }

    /** Fills in the boxes of the source's upward edges, and of the downward edges that leave it. */
    void run(int source, Incoming descents, long[] upBoxes, long[] downBoxes) {
        climb(source);
        descend();
        gatherDescents();
        for (int i = descents.first()[source]; i < descents.first()[source + 1]; i++) {
            int lower = descents.tail()[i];
            downBoxes[descents.arc()[i]] = down.weight()[descents.arc()[i]] == distance[lower] ? box[lower] : Box.EMPTY;
        }
        for (int i = ancestors.size() - 1; i >= 0; i--) {
            int node = ancestors.getInt(i);
            for (int edge = up.first()[node]; edge < up.first()[node + 1]; edge++) {
                long beyond = distance[node] + up.weight()[edge] == distance[up.head()[edge]]
                        ? box[up.head()[edge]]
                        : Box.EMPTY;
                box[node] = Box.union(box[node], beyond);
                if (node == source) upBoxes[edge] = beyond;
            }
        }
    }

    private void climb(int source) {
        Arrays.fill(distance, Metric.INFINITE);
        distance[source] = 0;
        ancestors.clear();
        for (int node = source; node != Order.ROOT; node = parent[node]) {
            if (distance[node] == Metric.INFINITE) continue;
            ancestors.add(node);
            for (int edge = up.first()[node]; edge < up.first()[node + 1]; edge++) {
                distance[up.head()[edge]] = Math.min(distance[up.head()[edge]], distance[node] + up.weight()[edge]);
            }
        }
    }

    private void descend() {
        int[] first = down.first();
        int[] head = down.head();
        long[] weight = down.weight();
        for (int node = distance.length - 1; node >= 0; node--) {
            long least = distance[node];
            for (int edge = first[node]; edge < first[node + 1]; edge++)
                least = Weights.min(least, distance[head[edge]] + weight[edge]);
            distance[node] = least;
            box[node] = Box.around(points[node]);
        }
    }

    private void gatherDescents() {
        int[] first = down.first();
        int[] head = down.head();
        long[] weight = down.weight();
        for (int node = 0; node < distance.length; node++) {
            for (int edge = first[node]; edge < first[node + 1]; edge++) {
                if (distance[head[edge]] + weight[edge] == distance[node])
                    box[head[edge]] = Box.union(box[head[edge]], box[node]);
            }
        }
    }
}
