package dev.cairn.builder.internal.hierarchy.contract;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Incoming;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.hierarchy.graph.PerSide;
import dev.cairn.builder.internal.hierarchy.graph.TreeSchedule;
import dev.cairn.builder.internal.output.write.HierarchySections;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.io.IOException;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A hierarchy whose edges depend on no weight: the whole {@link ChordalGraph}, with nothing pruned. New weights take
 * one pass up the tree, or only over the nodes that a few changes reach.
 */
public final class CustomizableHierarchy {
    private final Hierarchy chordal;
    private final Incoming fromBelow;
    private final PerSide<int[]> midpoints;

    public CustomizableHierarchy(BaseGraph base, Order order, Adjacency edges) {
        chordal = ChordalGraph.withArcs(base, order, edges);
        fromBelow = Incoming.of(edges);
        midpoints = PerSide.of(base, side -> new int[edges.arcs()]);
    }

    public int nodes() {
        return chordal.nodes();
    }

    public void customize(Workers workers) {
        new TreeSchedule(chordal.order(), workers.withRoomFor(LowerPaths.BYTES_PER_NODE * nodes()))
                .bottomUp(() -> new LowerPaths(chordal, fromBelow), (paths, node) -> {
                    for (Side side : chordal.sides()) redo(node, side, paths);
                });
    }

    /**
     * Takes over the edges of an earlier file with the same order and metric, except at the stale nodes and where their
     * changes lead. Returns how many nodes it worked out again.
     */
    public int update(IndexFile earlier, BitSet stale) {
        LowerPaths paths = new LowerPaths(chordal, fromBelow);
        Map<Side, Edges> stored = new EnumMap<>(Side.class);
        for (Side side : Side.values()) stored.put(side, new Edges(earlier, side, chordal.nodes()));
        for (int node = 0; node < chordal.nodes(); node++) {
            if (stale.get(node)) {
                for (Side side : chordal.sides()) redo(node, side, paths);
            }
            // Even where both sides are the same now, they may have differed, and then either may have changed.
            for (Side side : Side.values()) {
                reconcile(
                        node,
                        side,
                        requireNonNull(stored.get(side)),
                        earlier.numbers(side.of(Section.UP_MIDPOINTS)),
                        stale);
            }
        }
        return stale.cardinality();
    }

    private void redo(int node, Side side, LowerPaths paths) {
        paths.offer(node, side);
        paths.noteMidpoints(node, midpoints.get(side));
    }

    /** Copies a node's stored edges, or if it was redone, marks the nodes whose triangles have a changed edge. */
    private void reconcile(int node, Side side, Edges stored, Numbers storedMidpoints, BitSet stale) {
        Adjacency edges = chordal.edges(side);
        int[] below = midpoints.get(side);
        boolean copies = !stale.get(node) && chordal.sides().contains(side);
        int marked = edges.first()[node];
        for (int edge = marked, old = stored.first(node); edge < edges.first()[node + 1]; edge++) {
            boolean isStored =
                    old < stored.first(node + 1) && stored.head(old, stored.record(old)) == edges.head()[edge];
            long before = isStored ? stored.storedWeight(old, stored.record(old)) : Metric.INFINITE;
            if (copies) {
                edges.weight()[edge] = before;
                below[edge] = isStored ? storedMidpoints.getInt(old) : 0;
            }
            while (edges.weight()[edge] != before && marked <= edge) stale.set(edges.head()[marked++]);
            if (isStored) old++;
        }
    }

    /** Writes and returns the edges that have a path, which queries get. All of them are kept apart, for the next customization. */
    public Hierarchy write(IndexWriter file) throws IOException {
        Hierarchy open = Hierarchy.of(
                chordal.base(), chordal.order(), side -> chordal.edges(side).filtered(hasPath(side)));
        HierarchySections sections = new HierarchySections(open, file);
        sections.writeNodes();
        sections.writeForSweeps();
        sections.writeHeads();
        file.write(Section.CHORDAL_OFFSETS, chordal.up().first());
        file.write(Section.CHORDAL_HEADS, chordal.up().head());
        return open.with(PerSide.of(open.base(), this::openMidpoints));
    }

    private int[] openMidpoints(Side side) {
        int[] below = midpoints.get(side);
        return IntStream.range(0, below.length)
                .filter(hasPath(side))
                .map(edge -> below[edge])
                .toArray();
    }

    private IntPredicate hasPath(Side side) {
        long[] weights = chordal.edges(side).weight();
        return edge -> weights[edge] < Metric.INFINITE;
    }
}
