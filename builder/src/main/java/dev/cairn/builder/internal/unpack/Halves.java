package dev.cairn.builder.internal.unpack;

import dev.cairn.builder.internal.graph.BaseGraph;
import dev.cairn.builder.internal.graph.Hierarchy;
import dev.cairn.builder.internal.graph.LowerTriangles;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.format.Side;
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
public record Halves(int[] firstPath, int[] bottom, int[] near, int[] far) {
    public static final int ORIGINAL = -1;
    private static final int UNKNOWN = -2;

    static Halves unknown(int[] firstPath) {
        int paths = firstPath[firstPath.length - 1];
        int[] bottom = new int[paths];
        Arrays.fill(bottom, UNKNOWN);
        return new Halves(firstPath, bottom, new int[paths], new int[paths]);
    }

    /** One shortest path for each edge. */
    public static Halves of(Hierarchy hierarchy, Side side, Workers workers) {
        Halves halves =
                unknown(IntStream.rangeClosed(0, hierarchy.edges(side).arcs()).toArray());
        BaseGraph.OnGrid grid = hierarchy.base().grid();
        hierarchy.forEachOriginal(
                side,
                (edge, arc, from, to) -> halves.offer(
                        edge, ORIGINAL, grid == null ? 0 : Integer.numberOfTrailingZeros(grid.bends()[arc]), 0));
        workers.forEach(
                hierarchy.nodes(),
                workers.perThread(new LowerTriangles(hierarchy, side)::copy),
                (triangles, node) -> triangles.under(
                        node, near -> true, (edge, near, far, bottom) -> halves.offer(edge, bottom, near, far)));
        return halves;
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
