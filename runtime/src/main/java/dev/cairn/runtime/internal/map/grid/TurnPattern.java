package dev.cairn.runtime.internal.map.grid;

/**
 * An edge's classifier less its smallest entry: a 4×4 matrix in the sixteen nibbles of a long.
 *
 * <p>Entry {@code (in, out)} is the fewest half turns over the edge's shortest paths, for a traveller
 * who arrives on axis {@code in} and leaves on axis {@code out}. This widens the classifier of
 * Storandt's section 2.3, which keeps one path an edge and so loses some fewest-turn routes.
 *
 * <p>The low three bits of a nibble hold the entry. The high bit marks a <em>variant</em>: an entry
 * that no other explains by turning at the ends, and so a real path that begins on {@code in} and
 * ends on {@code out}. Variants are numbered in the order of their entries. Most edges have one.
 */
public final class TurnPattern {
    public static final int ENTRIES = Direction.AXES * Direction.AXES;

    private static final int BITS = 4;
    private static final int VALUE = 0b0111;
    private static final long VARIANT = 0b1000;
    private static final long ALL_VARIANTS = 0x8888_8888_8888_8888L;

    private TurnPattern() {}

    public static int entry(int in, int out) {
        return in * Direction.AXES + out;
    }

    public static int in(int entry) {
        return entry >>> 2;
    }

    public static int out(int entry) {
        return entry & (Direction.AXES - 1);
    }

    public static long nibble(int entry, int halfTurns, boolean isVariant) {
        return (halfTurns | (isVariant ? VARIANT : 0)) << (BITS * entry);
    }

    public static int halfTurns(long pattern, int entry) {
        return (int) (pattern >>> (BITS * entry)) & VALUE;
    }

    /** A set with one bit for each variant. */
    public static long variants(long pattern) {
        return pattern & ALL_VARIANTS;
    }

    /** The entry of the lowest bit in a set of {@link #variants}. */
    public static int firstEntry(long variants) {
        return Long.numberOfTrailingZeros(variants) / BITS;
    }
}
