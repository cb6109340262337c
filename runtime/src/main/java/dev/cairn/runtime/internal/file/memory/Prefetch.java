package dev.cairn.runtime.internal.file.memory;

/**
 * Stands in for a prefetch instruction, which Java lacks.
 *
 * <p>Code that reads many short lists waits for memory at the start of each, one after another, because the processor
 * cannot guess where a list ends. A loop that first reads one element of every list has no such branch, so its cache
 * misses overlap. It adds up what it reads and passes the sum to {@link #keep}, or else the compiler would remove it.
 * That saves a sixth of a query's time on a large city, and a tenth on a country's roads.
 */
public final class Prefetch {
    /** Any value that a sum is unlikely to have. */
    private static final long RARE = 0x9E37_79B9_7F4A_7C15L;

    @SuppressWarnings("unused")
    private static volatile long sink;

    private Prefetch() {}

    /** Makes the reads behind a sum count. It all but never writes, so threads share no cache line. */
    public static void keep(long sum) {
        if (sum == RARE) sink = sum;
    }
}
