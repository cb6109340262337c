package dev.cairn.builder.internal.hierarchy.greedy;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.turns.ClassifierAlgebra;
import dev.cairn.builder.internal.hierarchy.turns.Patterns;
import dev.cairn.runtime.internal.file.format.Side;
import org.jspecify.annotations.Nullable;

/** Decides between paths of equal length by their classifiers. It belongs to one thread. */
final class Ties {
    /** What a path counts for that must not be relied on at its own length. */
    static final long NONE = ClassifierAlgebra.NONE;

    private final @Nullable ClassifierAlgebra algebra;

    /** Without patterns, turns do not matter and every path has the classifier 0. */
    Ties(@Nullable Patterns patterns) {
        algebra = patterns == null ? null : new ClassifierAlgebra(patterns);
    }

    long ofArc(BaseGraph base, Side side, int tail, int head, int arc) {
        if (algebra == null) return 0;
        return algebra.ofBends(
                base.requireGrid().freespace(),
                base.places()[tail],
                base.places()[head],
                base.requireGrid().bends().get(side)[arc]);
    }

    long join(long first, long second) {
        return algebra == null ? first | second : algebra.join(first, second);
    }

    long merge(long one, long other) {
        return algebra == null ? one & other : algebra.merge(one, other);
    }

    /** Whether a witness is at least as good as a candidate in every entry. */
    boolean matches(long witness, long candidate) {
        return algebra == null ? witness != NONE : !algebra.improves(candidate, witness);
    }

    long reverse(long classifier) {
        return algebra == null ? classifier : algebra.reverse(classifier);
    }
}
