package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.file.memory.Numbers;

/**
 * {@link SegmentTimes} with one element for the two segments that follow a point. Nearly every road is one-way or as quick
 * in both directions, so an element packs into about two bytes.
 *
 * <pre>
 *  63      32        0
 *  +-------+---------+
 *  | form  | millis  |     any form but the three below is BACKWARD_ONLY plus the time of the way back
 *  +-------+---------+
 * </pre>
 */
public record PairedTimes(Numbers elements) implements SegmentTimes {
    private static final int SAME = 0;
    private static final int FORWARD_ONLY = 1;
    private static final int BACKWARD_ONLY = 2;

    public static long element(long forward, long backward) {
        long form = forward == backward
                ? SAME
                : backward == 0 ? FORWARD_ONLY : forward == 0 ? BACKWARD_ONLY : BACKWARD_ONLY + backward;
        return form << Integer.SIZE | (forward == 0 ? backward : forward);
    }

    @Override
    public long of(int segment) {
        return millis(elements.get(segment >>> 1), segment);
    }

    @Override
    public void lookUp(int[] segments, long[] into, int from, int to) {
        for (int i = from; i < to; i++) into[i] = (long) segments[i] >>> 1;
        elements.lookUp(into, from, to);
        for (int i = from; i < to; i++) into[i] = millis(into[i], segments[i]);
    }

    private static long millis(long element, int segment) {
        long form = element >>> Integer.SIZE;
        long millis = element & Integer.MAX_VALUE;
        if (form == SAME) return millis;
        if ((segment & 1) == 0) return form == BACKWARD_ONLY ? 0 : millis;
        return form == FORWARD_ONLY ? 0 : form == BACKWARD_ONLY ? millis : form - BACKWARD_ONLY;
    }
}
