package dev.cairn.runtime.internal.query.search.bound;

/**
 * Four numbers below 2¹⁵ in the quarters of a long, worked on at once (SIMD within a register). A sum whose fields stay
 * below that is a plain addition.
 */
public final class PackedFields {
    public static final int COUNT = 4;
    public static final int BITS = Long.SIZE / COUNT;

    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long TOP_BITS = ONES << BITS - 1;

    private PackedFields() {}

    static long all(int value) {
        return value * ONES;
    }

    /** In each field, by how much one number exceeds the other, or 0. A field keeps its top bit unless it borrows. */
    static long excess(long one, long other) {
        long difference = (one | TOP_BITS) - other;
        long exceeds = difference & TOP_BITS;
        return difference & (exceeds - (exceeds >>> BITS - 1));
    }

    static long min(long one, long other) {
        return one - excess(one, other);
    }

    static long max(long one, long other) {
        return other + excess(one, other);
    }

    static int greatest(long fields) {
        long pairs = max(fields, fields >>> 2 * BITS);
        return (char) max(pairs, pairs >>> BITS);
    }
}
