package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.map.graph.LabelledNodes;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.road.EdgeMetres;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import java.util.Arrays;

/**
 * A sweep on roads that carries the metres of each path along with its weight, for a table that wants both. It takes
 * its way up the tree from an {@link UpwardSweep}, but relaxes the edges itself, since it must branch on each that wins.
 */
public final class MeasuredSweep implements SearchSpace {
    private final UpwardSweep way;
    private final Edges edges;
    private final EdgeMetres edgeMetres;

    /** By depth. */
    private final long[] weights;

    private final double[] metres;

    public MeasuredSweep(EliminationTree tree, Edges edges, EdgeMetres edgeMetres) {
        way = new UpwardSweep(tree, edges, LabelledNodes.NONE);
        this.edges = edges;
        this.edgeMetres = edgeMetres;
        weights = new long[tree.height()];
        metres = new double[tree.height()];
    }

    @Override
    public void explore(Seeds seeds, Visitor visitor) {
        Arrays.fill(weights, Metric.INFINITE);
        for (way.start(seeds); way.node() != EliminationTree.ABOVE_ROOT; way.advance()) {
            if (way.settle(seeds) < Metric.INFINITE) takeSeeds(seeds);
            long weight = weights[way.depth()];
            if (weight >= Metric.INFINITE) continue;
            visitor.visit(way.node(), weight);
            relax(way.node(), weight, metres());
            weights[way.depth()] = Metric.INFINITE;
        }
    }

    private void takeSeeds(Seeds seeds) {
        for (int seed = 0; seed < seeds.size(); seed++) {
            if (seeds.node(seed) == way.node() && seeds.weight(seed) <= weights[way.depth()])
                EdgeMetres.keep(seeds.weight(seed), seeds.metres(seed), weights, metres, way.depth());
        }
    }

    private void relax(int node, long weight, double metresBefore) {
        for (int edge = edges.first(node), end = edges.first(node + 1); edge < end; edge++) {
            long record = edges.record(edge);
            long through = weight + edges.weight(edge, record);
            int head = edges.headDepth(record);
            if (through <= weights[head])
                EdgeMetres.keep(through, metresBefore + edgeMetres.of(edge), weights, metres, head);
        }
    }

    @Override
    public boolean tellsMetres() {
        return true;
    }

    @Override
    public double metres() {
        return metres[way.depth()];
    }
}
