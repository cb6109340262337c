package dev.cairn.builder.internal.output.unpack;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.LowerTriangles;
import dev.cairn.builder.internal.hierarchy.graph.PerSide;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Side;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How each path of one side is made. An edge has one path, or with classifiers one for each variant.
 * A path is an arc of the base graph, or a near path walked backwards and then a far one, as in
 * {@link LowerTriangles}.
 *
 * @param firstPath where each edge's paths begin
 * @param bottom the node between the halves, or {@link #ORIGINAL}
 * @param near a path of the opposite side; for an original on a grid, its bend
 * @param far a path of the same side
 */
public record PathSplits(int[] firstPath, int[] bottom, int[] near, int[] far) {
    public static final int ORIGINAL = -1;
    private static final int UNKNOWN = -2;

    static PathSplits unknown(int[] firstPath) {
        int paths = firstPath[firstPath.length - 1];
        int[] bottom = new int[paths];
        Arrays.fill(bottom, UNKNOWN);
        return new PathSplits(firstPath, bottom, new int[paths], new int[paths]);
    }

    /** One shortest path for each edge. */
    public static PathSplits of(Hierarchy hierarchy, Side side, Workers workers) {
        PathSplits splits =
                unknown(IntStream.rangeClosed(0, hierarchy.edges(side).arcs()).toArray());
        BaseGraph.OnGrid grid = hierarchy.base().grid();
        hierarchy.forEachOriginal(
                side,
                (edge, arc, from, to) -> splits.offer(
                        edge,
                        ORIGINAL,
                        grid == null
                                ? 0
                                : Integer.numberOfTrailingZeros(grid.bends().get(side)[arc]),
                        0));
        workers.forEach(
                hierarchy.nodes(),
                workers.perThread(new LowerTriangles(hierarchy, side)::copy),
                (triangles, node) -> triangles.under(
                        node, near -> true, (edge, near, far, bottom) -> splits.offer(edge, bottom, near, far)));
        return splits;
    }

    /** Makes each reachable edge an original, which unpacks as its canonical path (Uras and Koenig, section 3.1). */
    public void straighten(Hierarchy hierarchy, Workers workers) {
        BaseGraph.OnGrid grid = hierarchy.base().requireGrid();
        Adjacency edges = hierarchy.up();
        workers.forEach(hierarchy.nodes(), tail -> {
            int from = hierarchy.place(tail);
            for (int edge = edges.first()[tail]; edge < edges.first()[tail + 1]; edge++) {
                int to = hierarchy.place(edges.head()[edge]);
                if (!grid.isReachable(from, to, edges.weight()[edge])) continue;
                bottom[edge] = ORIGINAL;
                near[edge] = grid.freespace().canonicalBend(from, to);
            }
        });
    }

    /** For each edge, how far below its tail its bottom is numbered, or 0 for an original. */
    public static int[] midpoints(Hierarchy hierarchy, Side side, Workers workers) {
        PerSide<int[]> known = hierarchy.midpoints();
        if (known != null) return known.get(side);
        PathSplits splits = of(hierarchy, side, workers);
        int[] below = new int[splits.paths()];
        hierarchy
                .edges(side)
                .forEach((tail, head, edge) -> below[edge] = splits.isOriginal(edge) ? 0 : tail - splits.bottom[edge]);
        return below;
    }

    /** The first offer for a path stands. */
    void offer(int path, int bottomNode, int nearPath, int farPath) {
        if (isKnown(path)) return;
        bottom[path] = bottomNode;
        near[path] = nearPath;
        far[path] = farPath;
    }

    boolean isKnown(int path) {
        return bottom[path] != UNKNOWN;
    }

    int paths() {
        return bottom.length;
    }

    boolean isOriginal(int path) {
        if (!isKnown(path)) throw new IllegalStateException("path " + path + " of the hierarchy has no halves");
        return bottom[path] == ORIGINAL;
    }
}
