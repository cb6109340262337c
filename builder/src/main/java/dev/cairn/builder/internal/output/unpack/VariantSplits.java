package dev.cairn.builder.internal.output.unpack;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.LowerTriangles;
import dev.cairn.builder.internal.hierarchy.graph.PerSide;
import dev.cairn.builder.internal.hierarchy.turns.PathTurns;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.grid.Freespace;

/** Finds {@link PathSplits} for every variant of every classifier: two variants below it whose axes and turns add up. */
public final class VariantSplits {
    private final PathTurns turns;
    private final PathTurns opposite;
    private final int[] firstPath;
    private final PathSplits splits;

    private VariantSplits(PathTurns turns, PathTurns opposite) {
        this.turns = turns;
        this.opposite = opposite;
        firstPath = turns.firstPath();
        splits = PathSplits.unknown(firstPath);
    }

    public static PathSplits of(
            Hierarchy hierarchy, Side side, PerSide<PathTurns> turns, LowerTriangles triangles, Workers workers) {
        VariantSplits found = new VariantSplits(turns.get(side), turns.opposite(side));
        BaseGraph.OnGrid grid = hierarchy.base().requireGrid();
        hierarchy.forEachOriginal(side, (edge, arc, from, to) -> {
            if (grid.isJump(from, to))
                PathTurns.ofJump().forEach(code -> found.offer(edge, code, PathSplits.ORIGINAL, 0, 0));
            for (int bend = Freespace.DIAGONAL_FIRST; bend <= Freespace.STRAIGHT_FIRST; bend++) {
                if ((grid.bends().get(side)[arc] >> bend & 1) != 0)
                    found.offer(
                            edge,
                            found.turns.ofLeg(grid.freespace().path(from, to, bend)),
                            PathSplits.ORIGINAL,
                            bend,
                            0);
            }
        });
        workers.forEachCounted(
                hierarchy.nodes(),
                workers.perThread(triangles::copy),
                (own, node) -> own.under(node, near -> true, found::offerTriangle));
        return found.splits;
    }

    private void offerTriangle(int edge, int near, int far, int bottom) {
        for (int down = opposite.firstPath()[near]; down < opposite.firstPath()[near + 1]; down++) {
            for (int up = firstPath[far]; up < firstPath[far + 1]; up++) {
                offer(edge, turns.join(PathTurns.reverse(opposite.codes()[down]), turns.codes()[up]), bottom, down, up);
            }
        }
    }

    private void offer(int edge, long code, int bottom, int near, int far) {
        for (int path = firstPath[edge]; path < firstPath[edge + 1]; path++) {
            if (turns.codes()[path] == code) splits.offer(path, bottom, near, far);
        }
    }
}
