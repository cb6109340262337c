package dev.cairn.builder.internal.hierarchy.turns;

import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.map.grid.TurnPattern;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The turns of each path of each edge, as a <em>code</em>: the half turns packed over the {@link TurnPattern} entry of its
 * first and last axis. Where turns do not count, an edge has one path, and every code is 0.
 */
public record PathTurns(int[] firstPath, long[] codes, TurnMeasure measure) {
    private static final int ENTRY_BITS = 4;

    public static PathTurns none(int edges) {
        return new PathTurns(IntStream.rangeClosed(0, edges).toArray(), new long[edges], TurnMeasure.COUNT);
    }

    public static PathTurns of(EdgeClassifiers classifiers, Side side) {
        long[] values = classifiers.values().get(side);
        ClassifierAlgebra algebra = new ClassifierAlgebra(classifiers.patterns());
        int[] firstPath = new int[values.length + 1];
        LongArrayList codes = new LongArrayList();
        for (int edge = 0; edge < firstPath.length - 1; edge++) {
            long classifier = values[edge];
            long pattern = algebra.pattern(classifier);
            for (long variants = TurnPattern.variants(pattern); variants != 0; variants &= variants - 1) {
                int entry = TurnPattern.firstEntry(variants);
                codes.add(code(Patterns.fewestHalfTurns(classifier) + TurnPattern.halfTurns(pattern, entry), entry));
            }
            firstPath[edge + 1] = codes.size();
        }
        return new PathTurns(
                firstPath, codes.toLongArray(), classifiers.patterns().measure());
    }

    /** The code of a freespace path. */
    public long ofLeg(long leg) {
        int in = Freespace.firstAxis(leg);
        int out = Freespace.lastAxis(leg);
        return code(measure.halfTurns(in, out), TurnPattern.entry(in, out));
    }

    /** A jump through a portal begins and ends on any axis, so it has a code for each entry. */
    public static LongStream ofJump() {
        return IntStream.range(0, TurnPattern.ENTRIES).mapToLong(entry -> code(0, entry));
    }

    public long join(long first, long second) {
        return code(
                halfTurns(first) + measure.halfTurns(out(first), in(second)) + halfTurns(second),
                TurnPattern.entry(in(first), out(second)));
    }

    public static long reverse(long code) {
        return code(halfTurns(code), TurnPattern.entry(out(code), in(code)));
    }

    /** Whether one path is at least as good as another of its length, whatever comes before and after. */
    public boolean matches(long one, long other) {
        return halfTurns(one) + measure.halfTurns(in(one), in(other)) + measure.halfTurns(out(one), out(other))
                <= halfTurns(other);
    }

    private static long code(long halfTurns, int entry) {
        return halfTurns << ENTRY_BITS | entry;
    }

    private static long halfTurns(long code) {
        return code >>> ENTRY_BITS;
    }

    private static int in(long code) {
        return TurnPattern.in((int) code & TurnPattern.ENTRIES - 1);
    }

    private static int out(long code) {
        return TurnPattern.out((int) code);
    }
}
