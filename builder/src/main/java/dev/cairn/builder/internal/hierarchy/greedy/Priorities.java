package dev.cairn.builder.internal.hierarchy.greedy;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;

/**
 * The order of greedy contraction: a node goes sooner the fewer shortcuts it adds for the edges that it removes, and
 * the lower it would stand in the hierarchy. Priorities are updated lazily, since each costs a simulated contraction.
 */
final class Priorities {

    /** A node with more pairs of neighbours is a hub. Listing its shortcuts could fill the heap, and it goes last anyway. */
    private static final long MOST_PAIRS = 1 << 20;

    private final RemainingGraph graph;
    private final float[] difference;
    private final int[] level;

    /** How many more neighbours may go before a node's difference is worked out again. */
    private final int[] lossesUntilStale;

    Priorities(RemainingGraph graph) {
        this.graph = graph;
        difference = new float[graph.base().nodes()];
        level = new int[difference.length];
        lossesUntilStale = new int[difference.length];
    }

    boolean isStale(int node) {
        return lossesUntilStale[node] <= 0;
    }

    /** Works out the edge difference for each edge that goes, counted once by edges and once weighted by their hops, so that removing long edges pays. It is expensive to find in a dense graph, where one neighbour changes it little.
     */
    void weigh(int node, WitnessSearch search) {
        int degree = graph.out().degree(node);
        if ((long) graph.in().degree(node) * degree > MOST_PAIRS) {
            difference[node] = degree;
            lossesUntilStale[node] = 1 + degree / 2;
            return;
        }
        long removed = 0;
        long removedHops = 0;
        for (GrowingArcs lists :
                graph.base().isUndirected() ? List.of(graph.out()) : List.of(graph.out(), graph.in())) {
            removed += lists.degree(node);
            for (int arc = 0; arc < lists.degree(node); arc++) removedHops += GrowingArcs.hops(lists.of(node), arc);
        }
        List<Shortcut> added = search.likelyShortcuts(node);
        long addedHops = 0;
        for (Shortcut shortcut : added) addedHops += shortcut.hops();
        difference[node] = 2f * (added.size() - removed) / Math.max(1, removed)
                + (float) (addedHops - removedHops) / Math.max(1, removedHops);
        lossesUntilStale[node] = (int) Math.min(Integer.MAX_VALUE, 1 + removed * removed / 100);
    }

    void lostNeighbour(int node, int contracted) {
        level[node] = Math.max(level[node], level[contracted] + 1);
        lossesUntilStale[node]--;
    }

    /** The level spreads contraction evenly, and keeps it from eating in from a border. */
    boolean goesBefore(int node, int other) {
        float lead = (level[other] + difference[other]) - (level[node] + difference[node]);
        return lead != 0 ? lead > 0 : HashCommon.murmurHash3(node) < HashCommon.murmurHash3(other);
    }
}
