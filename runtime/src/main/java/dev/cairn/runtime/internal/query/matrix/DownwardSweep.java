package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.road.EdgeMetres;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * Fills a {@link Matrix} by the RPHAST of Delling, Goldberg and Werneck. Each end on its shorter side searches upward.
 * Then one sweep goes down the ancestors of all ends on the longer side, for a hundred or so searches at once: each is a <em>lane</em>
 * in a node's row of weights, and an edge is one pass over two rows, which the JIT vectorizes.
 *
 * <p>The sweep is in pre-order, so it needs a row only for each depth of the {@link EliminationTree}. It beats buckets where many
 * ends share their ancestors, and takes 30 MB at most. It belongs to one router.
 */
final class DownwardSweep {
    private static final int MOST_LANES = 128;
    private static final int MOST_WEIGHTS = 1 << 19;
    private static final int MOST_ENDS = 4096;

    /** Rough estimates, in tenths of a nanosecond: for an edge here, and for each of its lanes. */
    private static final int EDGE_TIME = 100;

    private static final int LANE_TIME = 4;

    /** The same with buckets: for an edge and a node of an upward search, and for each node and pair. */
    private static final int UPWARD_EDGE_TIME = 30;

    private static final int BUCKET_TIME = 200;
    private static final int PAIR_TIME = 5;

    private static final long[] NO_LANES = {};

    private final Nodes nodes;
    private final EliminationTree tree;
    private final SearchSpace ofLanes;
    private final Edges edges;
    private final Travel travel;
    private final int mostLanes;
    private final Buckets peaks = new Buckets(false);
    private final SearchSpace.Visitor filling = this::notePeak;

    private final SortedSeeds seeds;

    /** The ancestors of those, rising. */
    private final IntArrayList ancestors = new IntArrayList();

    private final long[][] byDepth;
    private final long[][] byEnd = new long[MOST_ENDS][];
    private long ancestorEdges;

    private int lanes;

    /** The lanes search as they travel, and the edges are those of the other side. */
    DownwardSweep(Nodes nodes, EliminationTree tree, SearchSpace ofLanes, Edges edges, Travel travel) {
        this.nodes = nodes;
        this.tree = tree;
        seeds = new SortedSeeds(nodes);
        this.ofLanes = ofLanes;
        this.edges = edges;
        this.travel = travel;
        mostLanes = Math.max(1, Math.min(MOST_LANES, MOST_WEIGHTS / Math.max(1, tree.height())));
        byDepth = new long[tree.height()][];
        Arrays.fill(byDepth, NO_LANES);
        Arrays.fill(byEnd, NO_LANES);
    }

    /** Whether it would be quicker than buckets, going by the ancestors of the first end and of the first block. */
    boolean pays(Matrix matrix) {
        select(matrix, 0, 1);
        long ofOne =
                UPWARD_EDGE_TIME * ancestorEdges + (BUCKET_TIME + (long) PAIR_TIME * matrix.lines()) * ancestors.size();
        select(matrix, 0, MOST_ENDS);
        long sweeps = (matrix.lines() + mostLanes - 1L) / mostLanes;
        return (ancestorEdges + seeds.size()) * (EDGE_TIME * sweeps + (long) LANE_TIME * matrix.lines())
                < ofOne * seeds.ends();
    }

    /** Call it after {@link #pays}, which has selected the first block. */
    void fill(Matrix matrix) {
        for (int first = 0; first < matrix.lineLength(); first += seeds.ends()) {
            if (first > 0) select(matrix, first, MOST_ENDS);
            for (int line = 0; line < matrix.lines(); line += lanes) {
                rise(matrix, line);
                descend();
                for (int lane = 0; lane < lanes; lane++) {
                    for (int end = 0; end < seeds.ends(); end++)
                        matrix.set(travel, line + lane, first + end, byEnd[end][lane]);
                }
            }
        }
    }

    private void select(Matrix matrix, int first, int most) {
        seeds.fill(matrix, travel.opposite(), first, most);
        ancestors.clear();
        ancestorEdges = 0;
        for (int next = 0, node = seeds.node(0);
                node != EliminationTree.ABOVE_ROOT;
                node = Math.min(tree.parent(node), seeds.node(next))) {
            ancestors.pushInt(node);
            ancestorEdges += edges.first(node + 1) - edges.first(node);
            while (seeds.node(next) == node) next++;
        }
    }

    private void rise(Matrix matrix, int firstLine) {
        peaks.clear();
        for (lanes = 0; lanes < Math.min(mostLanes, matrix.lines() - firstLine); lanes++) {
            Seeds own = matrix.end(travel, firstLine + lanes);
            own.resolve(nodes);
            if (own.size() > 0) ofLanes.explore(own, filling);
        }
        peaks.sort();
    }

    private void notePeak(int node, long weight) {
        peaks.add(node, lanes, weight, EdgeMetres.UNKNOWN);
    }

    private void descend() {
        for (int end = 0; end < seeds.ends(); end++) reset(byEnd, end);
        for (int i = ancestors.size() - 1, next = seeds.size() - 1; i >= 0; i--) {
            int node = ancestors.getInt(i);
            long[] row = reset(byDepth, tree.depth(node));
            peaks.scan(node, 0, row);
            for (int edge = edges.first(node), end = edges.first(node + 1); edge < end; edge++) {
                long record = edges.record(edge);
                relax(byDepth[edges.headDepth(record)], edges.weight(edge, record), row, lanes);
            }
            for (; next >= 0 && seeds.node(next) == node; next--)
                relax(row, seeds.weight(next), byEnd[seeds.end(next)], lanes);
        }
    }

    private long[] reset(long[][] rows, int at) {
        if (rows[at].length < lanes) rows[at] = new long[lanes];
        Arrays.fill(rows[at], 0, lanes, Metric.INFINITE);
        return rows[at];
    }

    private static void relax(long[] from, long weight, long[] into, int count) {
        for (int lane = 0; lane < count; lane++) into[lane] = Weights.min(into[lane], from[lane] + weight);
    }
}
