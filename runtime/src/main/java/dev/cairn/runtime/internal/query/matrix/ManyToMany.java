package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fills a {@link Matrix} by the bucket algorithm of Knopp and others, with as many targets at a time as a {@link OneToMany} holds. Where a {@link DownwardSweep} is quicker, it uses that. */
public final class ManyToMany {
    private final OneToMany block;

    private final @Nullable Map<Travel, DownwardSweep> sweeps;

    /** It uses buckets alone. */
    public ManyToMany(Nodes nodes, SearchSpace forward, SearchSpace backward) {
        block = new OneToMany(nodes, forward, backward);
        sweeps = null;
    }

    /** The file must have an {@link EliminationTree}. */
    public ManyToMany(IndexFile file, Nodes nodes, SearchSpace forward, SearchSpace backward) {
        block = new OneToMany(nodes, forward, backward);
        EliminationTree tree = new EliminationTree(file, nodes.count());
        sweeps = Map.of(
                Travel.FORWARD,
                        new DownwardSweep(
                                nodes, tree, forward, new Edges(file, Side.DOWN, nodes.count()), Travel.FORWARD),
                Travel.BACKWARD,
                        new DownwardSweep(
                                nodes, tree, backward, new Edges(file, Side.UP, nodes.count()), Travel.BACKWARD));
    }

    public void fill(Matrix matrix) {
        DownwardSweep sweep = sweeps == null ? null : sweeps.get(matrix.alongLines());
        if (sweep != null && sweep.pays(matrix)) sweep.fill(matrix);
        else fillByBuckets(matrix);
    }

    private void fillByBuckets(Matrix matrix) {
        for (int first = 0; first < matrix.targets(); first += block.size()) {
            block.clear();
            while (first + block.size() < matrix.targets() && !block.isFull())
                block.add(matrix.target(first + block.size()));
            block.seal();
            for (int source = 0; source < matrix.sources(); source++) {
                block.search(matrix.source(source));
                for (int i = 0; i < block.size(); i++) matrix.set(source, first + i, block.weight(i), block.metres(i));
            }
        }
    }
}
