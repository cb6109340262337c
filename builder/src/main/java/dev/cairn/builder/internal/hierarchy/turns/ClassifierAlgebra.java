package dev.cairn.builder.internal.hierarchy.turns;

import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.map.grid.TurnPattern;
import java.util.Arrays;

/**
 * Joins, merges and reverses classifiers. A <em>classifier</em> describes a set of equally short paths by a 4×4 matrix:
 * the fewest half turns, for each axis of arrival and of departure. It is packed in a long, as its smallest entry above
 * the id of its {@link TurnPattern}.
 *
 * <p>A map has few patterns, so each operation is nearly always a look-up in a cache of 256 kB. Each thread has an
 * algebra of its own over shared {@link Patterns}.
 */
public final class ClassifierAlgebra {
    /** The classifier of no path. */
    public static final long NONE = Long.MAX_VALUE;

    /** The entries of one matrix differ by this many half turns at most. */
    private static final int SPREAD = 4;

    private static final long FEWEST = -1L << Integer.SIZE;
    private static final int CACHE_BITS = 14;
    private static final int ID_BITS = 28;
    /** Operations up to {@link #SPREAD} are merges, with that gap between the two smallest entries. */
    private static final int JOIN = SPREAD + 1;

    private static final int REVERSE = JOIN + 1;
    private static final int LEG = REVERSE + 1;
    private static final int PATTERN = LEG + 1;

    private final Patterns patterns;
    /** Keys and results in turn. */
    private final long[] cache = new long[2 << CACHE_BITS];

    public ClassifierAlgebra(Patterns patterns) {
        this.patterns = patterns;
        Arrays.fill(cache, -1);
    }

    /** The classifier of the {@link Freespace} paths between two cells whose bends are in a set of bits. With none it is a jump, which takes no turn. */
    public long ofBends(Freespace freespace, int from, int to, int bends) {
        if (bends == 0) return patterns.classifier(entry -> 0);
        long classifier = NONE;
        for (int bend = Freespace.DIAGONAL_FIRST; bend <= Freespace.STRAIGHT_FIRST; bend++) {
            if ((bends >> bend & 1) == 0) continue;
            long path = freespace.path(from, to, bend);
            classifier = merge(classifier, cached(LEG, Freespace.firstAxis(path), Freespace.lastAxis(path)));
        }
        return classifier;
    }

    /** One path after the other: the min-plus product. */
    public long join(long first, long second) {
        if (first == NONE || second == NONE) return NONE;
        return (first & FEWEST) + (second & FEWEST) + cached(JOIN, (int) first, (int) second);
    }

    /** Either of two paths of equal length: the entry-wise minimum. */
    public long merge(long one, long other) {
        long low = Math.min(one, other);
        long high = Math.max(one, other);
        long gap = Patterns.fewestHalfTurns(high) - Patterns.fewestHalfTurns(low);
        return gap >= SPREAD || (int) low == (int) high
                ? low
                : (low & FEWEST) + cached((int) gap, (int) low, (int) high);
    }

    /** The same paths walked backwards: the transpose. */
    public long reverse(long classifier) {
        return classifier == NONE ? NONE : (classifier & FEWEST) + cached(REVERSE, (int) classifier, 0);
    }

    /** Whether a candidate has fewer turns in some entry than a witness of the same length. */
    public boolean improves(long candidate, long witness) {
        return merge(candidate, witness) != witness;
    }

    public long pattern(long classifier) {
        return cached(PATTERN, (int) classifier, 0);
    }

    private long cached(int operation, int left, int right) {
        long key = ((long) operation << ID_BITS | left) << ID_BITS | right;
        int slot = 2 * (int) (key * 0x9E37_79B9_7F4A_7C15L >>> (Long.SIZE - CACHE_BITS));
        if (cache[slot] != key) {
            cache[slot + 1] = compute(operation, left, right);
            cache[slot] = key;
        }
        return cache[slot + 1];
    }

    private long compute(int operation, int left, int right) {
        if (operation == LEG) {
            TurnMeasure turn = patterns.measure();
            return patterns.classifier(entry -> turn.halfTurns(TurnPattern.in(entry), left)
                    + turn.halfTurns(left, right)
                    + turn.halfTurns(right, TurnPattern.out(entry)));
        }
        long a = patterns.pattern(left);
        long b = patterns.pattern(right);
        return switch (operation) {
            case PATTERN -> a;
            case REVERSE ->
                patterns.classifier(entry ->
                        TurnPattern.halfTurns(a, TurnPattern.entry(TurnPattern.out(entry), TurnPattern.in(entry))));
            case JOIN -> patterns.classifier(entry -> product(a, b, entry));
            default ->
                patterns.classifier(entry ->
                        Math.min(TurnPattern.halfTurns(a, entry), operation + TurnPattern.halfTurns(b, entry)));
        };
    }

    private static int product(long first, long second, int entry) {
        int fewest = Integer.MAX_VALUE;
        for (int between = 0; between < Direction.AXES; between++) {
            fewest = Math.min(
                    fewest,
                    TurnPattern.halfTurns(first, TurnPattern.entry(TurnPattern.in(entry), between))
                            + TurnPattern.halfTurns(second, TurnPattern.entry(between, TurnPattern.out(entry))));
        }
        return fewest;
    }
}
