package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.map.graph.LabelledNodes;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.sweep.SeedQueue;
import org.agrona.collections.IntArrayList;

/** The seeds of a block of ends on one side of a {@link Matrix}, in the order of their nodes. It takes 18 MB at most. */
final class SortedSeeds {
    private static final int MOST_SEEDS = 1 << 19;

    private final Nodes nodes;
    private final Seeds seeds = new Seeds();
    private final IntArrayList owners = new IntArrayList();
    private final IntArrayList sorted = new IntArrayList();
    private final SeedQueue queue = new SeedQueue();
    private int ends;

    SortedSeeds(Nodes nodes) {
        this.nodes = nodes;
    }

    /** Takes so many ends at most from one on, of those from which a search would travel so. */
    void fill(Matrix matrix, Travel travel, int first, int most) {
        int left = (travel == Travel.FORWARD ? matrix.sources() : matrix.targets()) - first;
        seeds.reset(0);
        owners.clear();
        for (ends = 0; ends < Math.min(most, left) && seeds.size() < MOST_SEEDS; ends++) {
            Seeds own = matrix.end(travel, first + ends);
            own.resolve(nodes);
            for (int seed = 0; seed < own.size(); seed++) {
                seeds.copy(own, seed);
                owners.pushInt(ends);
            }
        }
        queue.fill(seeds, LabelledNodes.NONE);
        sorted.clear();
        while (sorted.size() < seeds.size()) sorted.pushInt(queue.take());
    }

    int ends() {
        return ends;
    }

    int size() {
        return sorted.size();
    }

    /** Past the last seed it is {@link EliminationTree#ABOVE_ROOT}. */
    int node(int i) {
        return i < size() ? seeds.node(sorted.getInt(i)) : EliminationTree.ABOVE_ROOT;
    }

    long weight(int i) {
        return seeds.weight(sorted.getInt(i));
    }

    /** A seed's end, counted from the first of the block. */
    int end(int i) {
        return owners.getInt(sorted.getInt(i));
    }
}
