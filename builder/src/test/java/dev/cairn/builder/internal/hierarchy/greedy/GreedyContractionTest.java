package dev.cairn.builder.internal.hierarchy.greedy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.internal.hierarchy.graph.ArcList;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.SmallGraphs;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class GreedyContractionTest {
    @Property(tries = 200, seed = "5")
    void keepsAllDistances(@ForAll Random random) {
        SmallGraphs.assertKeepsDistances(contract(SmallGraphs.random(random, 24)));
    }

    @Property(tries = 4, seed = "6")
    void keepsThemAroundHubs(@ForAll Random random) {
        SmallGraphs.assertKeepsDistances(
                contract(ringWithHubs(GrowingArcs.LONG_LIST + 40, 1 + random.nextInt(3), random)));
    }

    /** Reading a hub's arcs for each of its neighbours would take minutes here, where this takes a second or two. */
    @Test
    @Timeout(60)
    void hubsThatAreJoinedToEveryNodeDoNotStallIt() {
        Hierarchy hierarchy = contract(ringWithHubs(200_000, 2, new Random(1)));
        assertThat(hierarchy.up().arcs()).isLessThan(6 * hierarchy.nodes());
    }

    private static BaseGraph ringWithHubs(int ring, int hubs, Random random) {
        boolean isUndirected = random.nextBoolean();
        ArcList arcs = new ArcList();
        for (int node = 0; node < ring; node++) {
            for (int other = -1; other < hubs; other++) {
                int head = other < 0 ? (node + 1) % ring : ring + other;
                int weight = 1 + random.nextInt(other < 0 ? 5 : 40);
                arcs.add(node, head, weight);
                arcs.add(head, node, isUndirected ? weight : 1 + random.nextInt(40));
            }
        }
        return SmallGraphs.of(arcs, ring + hubs, isUndirected);
    }

    private static Hierarchy contract(BaseGraph graph) {
        return GreedyContraction.full(graph, false, node -> false, SmallGraphs.workers(2));
    }
}
