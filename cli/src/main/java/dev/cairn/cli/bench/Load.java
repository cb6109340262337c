package dev.cairn.cli.bench;

import dev.cairn.text.number.Decimals;

/**
 * How hard an index is driven, and for how long.
 *
 * @param rate the queries that arrive each second for all threads together, or {@link #FLAT_OUT}
 */
public record Load(int threads, double rate, double seconds) {
    /** Each thread asks again as soon as it has an answer. */
    public static final double FLAT_OUT = Double.POSITIVE_INFINITY;

    private static final double LONGEST_WARM_UP_SECONDS = 3;
    private static final double LONGEST_REHEARSAL_SECONDS = 0.5;

    boolean isPaced() {
        return Double.isFinite(rate);
    }

    long nanos() {
        return Math.round(seconds * 1e9);
    }

    /** It is flat out, because a low rate would never give the JIT enough to compile. */
    Load warmUp() {
        return new Load(threads, FLAT_OUT, Math.min(seconds, LONGEST_WARM_UP_SECONDS));
    }

    /** A short run of this load, so that the JIT has seen the branches that pacing takes. */
    Load rehearsal() {
        return new Load(threads, rate, Math.min(seconds, LONGEST_REHEARSAL_SECONDS));
    }

    String describe() {
        return threads + (threads == 1 ? " thread, " : " threads, ")
                + (isPaced() ? Decimals.format(rate) + " queries a second" : "flat out")
                + " for " + Decimals.format(seconds) + " s";
    }
}
