package dev.cairn.runtime.internal.collect;

/** Arithmetic on weights for inner loops. */
public final class Weights {
    private Weights() {}

    /** The smaller of two weights. {@link Math#min(long, long)} may branch, and in a relaxation that is a coin toss. */
    public static long min(long one, long other) {
        long gain = other - one;
        return one + (gain & (gain >> 63));
    }
}
