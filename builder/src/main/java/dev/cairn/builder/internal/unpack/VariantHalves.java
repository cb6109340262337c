package dev.cairn.builder.internal.unpack;

import dev.cairn.builder.internal.graph.BaseGraph;
import dev.cairn.builder.internal.graph.Hierarchy;
import dev.cairn.builder.internal.graph.LowerTriangles;
import dev.cairn.builder.internal.turns.ClassifierAlgebra;
import dev.cairn.builder.internal.turns.EdgeClassifiers;
import dev.cairn.builder.internal.turns.Patterns;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.format.Side;
import dev.cairn.runtime.internal.grid.Freespace;
import dev.cairn.runtime.internal.grid.TurnMeasure;
import dev.cairn.runtime.internal.grid.TurnPattern;

/** Finds {@link Halves} for every variant of every classifier: two variants below it whose axes and turns add up. */
public final class VariantHalves {
    private final long[] classifiers;
    private final TurnMeasure measure;
    private final ClassifierAlgebra algebra;
    private final LowerTriangles triangles;
    private final Halves halves;

    private VariantHalves(EdgeClassifiers classifiers, LowerTriangles triangles, Halves halves) {
        this.classifiers = classifiers.values();
        this.measure = classifiers.patterns().measure();
        this.algebra = new ClassifierAlgebra(classifiers.patterns());
        this.triangles = triangles;
        this.halves = halves;
    }

    public static Halves of(
            Hierarchy hierarchy, EdgeClassifiers classifiers, LowerTriangles triangles, Workers workers) {
        ClassifierAlgebra algebra = new ClassifierAlgebra(classifiers.patterns());
        int[] firstPath = new int[classifiers.values().length + 1];
        for (int edge = 0; edge < firstPath.length - 1; edge++) {
            firstPath[edge + 1] = firstPath[edge]
                    + Long.bitCount(
                            TurnPattern.variants(algebra.pattern(classifiers.values()[edge])));
        }
        Halves halves = Halves.unknown(firstPath);
        BaseGraph.OnGrid grid = hierarchy.base().requireGrid();
        VariantHalves originals = new VariantHalves(classifiers, triangles, halves);
        hierarchy.forEachOriginal(Side.UP, (edge, arc, from, to) -> {
            for (int bend = Freespace.DIAGONAL_FIRST; bend <= Freespace.STRAIGHT_FIRST; bend++) {
                if ((grid.bends()[arc] >> bend & 1) != 0)
                    originals.offerLeg(edge, grid.freespace().path(from, to, bend), bend);
            }
        });
        workers.forEach(
                hierarchy.nodes(),
                workers.perThread(() -> new VariantHalves(classifiers, triangles.copy(), halves)),
                (own, node) -> own.triangles.under(node, near -> true, own::offerTriangle));
        return halves;
    }

    private void offerLeg(int edge, long leg, int bend) {
        int in = Freespace.firstAxis(leg);
        int out = Freespace.lastAxis(leg);
        int path = variant(edge, TurnPattern.entry(in, out), measure.halfTurns(in, out));
        if (path >= 0) halves.offer(path, Halves.ORIGINAL, bend, 0);
    }

    private void offerTriangle(int edge, int near, int far, int bottom) {
        int nearPath = halves.firstPath()[near];
        for (long downs = variants(near); downs != 0; downs &= downs - 1, nearPath++) {
            int down = TurnPattern.firstEntry(downs);
            int farPath = halves.firstPath()[far];
            for (long ups = variants(far); ups != 0; ups &= ups - 1, farPath++) {
                int up = TurnPattern.firstEntry(ups);
                long halfTurns = halfTurns(near, down)
                        + measure.halfTurns(TurnPattern.in(down), TurnPattern.in(up))
                        + halfTurns(far, up);
                int path = variant(edge, TurnPattern.entry(TurnPattern.out(down), TurnPattern.out(up)), halfTurns);
                if (path >= 0) halves.offer(path, bottom, nearPath, farPath);
            }
        }
    }

    /** The edge's path for an entry, if that is a variant with this many half turns; else -1. */
    private int variant(int edge, int entry, long halfTurns) {
        int path = halves.firstPath()[edge];
        for (long variants = variants(edge); variants != 0; variants &= variants - 1, path++) {
            if (TurnPattern.firstEntry(variants) == entry) return halfTurns(edge, entry) == halfTurns ? path : -1;
        }
        return -1;
    }

    private long variants(int edge) {
        return TurnPattern.variants(algebra.pattern(classifiers[edge]));
    }

    private long halfTurns(int edge, int entry) {
        return Patterns.fewestHalfTurns(classifiers[edge])
                + TurnPattern.halfTurns(algebra.pattern(classifiers[edge]), entry);
    }
}
