package dev.cairn.runtime.internal.query.alternative;

/** How far an alternative may be from the quickest route, and how near. All times are shares of the quickest's. */
final class Bounds {
    private static final double MOST_SHARED = 0.75;
    private static final double MOST_EXTRA = 0.25;

    /** By how much a detour may be longer than the part that it replaces. */
    private static final double MOST_EXTRA_OF_DETOUR = 0.5;

    private Bounds() {}

    static boolean allowSharing(double shared) {
        return shared <= MOST_SHARED;
    }

    static boolean allowStretch(double time, double shared) {
        return time - 1 <= Math.min(MOST_EXTRA, MOST_EXTRA_OF_DETOUR * (1 - shared));
    }
}
