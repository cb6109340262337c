package dev.cairn.builder.internal.hierarchy.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.internal.work.Progress;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Random base graphs, and the plain answers that a hierarchy on one must agree with. */
public final class SmallGraphs {
    private SmallGraphs() {}

    public static Workers workers(int threads) {
        return new Workers(task -> new Thread(task).start(), threads, new Progress((stage, done) -> {}, notice -> {}));
    }

    /** Directed or not, perhaps in several pieces, with weights so small that many paths tie. */
    public static BaseGraph random(Random random, int mostNodes) {
        int nodes = 1 + random.nextInt(mostNodes);
        boolean isUndirected = random.nextBoolean();
        ArcList arcs = new ArcList();
        for (int left = random.nextInt(3 * nodes); left > 0; left--) {
            int tail = random.nextInt(nodes);
            int head = random.nextInt(nodes);
            int weight = 1 + random.nextInt(4);
            if (tail != head) arcs.add(tail, head, weight);
            if (tail != head && isUndirected) arcs.add(head, tail, weight);
        }
        return of(arcs, nodes, isUndirected);
    }

    public static BaseGraph of(ArcList arcs, int nodes, boolean isUndirected) {
        Adjacency out = arcs.toAdjacency(nodes, Math::min);
        return new BaseGraph(
                out,
                isUndirected ? out : out.reversed(),
                IntStream.range(0, nodes).toArray(),
                null,
                null);
    }

    /** Floyd and Warshall's algorithm. */
    public static long[][] distances(Adjacency graph) {
        long[][] distances = new long[graph.nodes()][graph.nodes()];
        for (int node = 0; node < distances.length; node++) {
            Arrays.fill(distances[node], Metric.INFINITE);
            distances[node][node] = 0;
        }
        graph.forEach((tail, head, arc) -> distances[tail][head] = graph.weight()[arc]);
        for (int via = 0; via < distances.length; via++) {
            for (long[] row : distances) {
                for (int to = 0; to < row.length; to++) row[to] = Math.min(row[to], row[via] + distances[via][to]);
            }
        }
        return distances;
    }

    /** Every edge must lead up, and every distance must be that of a path that goes up and then down. */
    public static void assertKeepsDistances(Hierarchy hierarchy) {
        for (Side side : Side.values())
            hierarchy.edges(side).forEach((tail, head, edge) -> assertThat(head).isGreaterThan(tail));
        long[][] expected = distances(hierarchy.base().out());
        long[][] up = distances(hierarchy.up());
        long[][] down = distances(hierarchy.down());
        int[] rank = hierarchy.order().rank();
        long[][] found = new long[rank.length][rank.length];
        for (int from = 0; from < rank.length; from++) {
            for (int to = 0; to < rank.length; to++) {
                found[from][to] = Metric.INFINITE;
                for (int top = 0; top < rank.length; top++)
                    found[from][to] = Math.min(found[from][to], up[rank[from]][top] + down[rank[to]][top]);
            }
        }
        assertThat(found).isDeepEqualTo(expected);
    }
}
