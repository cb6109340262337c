package dev.cairn.builder.internal.hierarchy.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DijkstraTest {
    /** Some arcs are so much heavier than the lightest that they pass the queue's ring of buckets many times over. */
    @Property(tries = 200, seed = "29")
    void findsTheDistancesFromTheNearestSource(@ForAll Random random) {
        int nodes = 1 + random.nextInt(20);
        ArcList arcs = new ArcList();
        for (int i = 0; i < 3 * nodes; i++)
            arcs.add(random.nextInt(nodes), random.nextInt(nodes), 5 + random.nextInt(1 << random.nextInt(22)));
        Adjacency graph = arcs.toAdjacency(nodes, Math::min);
        long[][] truth = SmallGraphs.distances(graph);
        long[] expected = new long[nodes];
        Arrays.fill(expected, Metric.INFINITE);
        Dijkstra dijkstra = new Dijkstra(graph);
        for (int run = 0; run < 2; run++) {
            for (int source : random.ints(2, 0, nodes).toArray()) {
                long start = random.nextInt(100_000);
                dijkstra.reach(source, start);
                Arrays.setAll(
                        expected, node -> Math.min(expected[node], start + (node == source ? 0 : truth[source][node])));
            }
            dijkstra.run();
            assertThat(dijkstra.distances()).isEqualTo(expected);
        }
    }
}
