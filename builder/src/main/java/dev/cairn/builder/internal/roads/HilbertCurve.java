package dev.cairn.builder.internal.roads;

import dev.cairn.builder.internal.offheap.IntStore;
import dev.cairn.builder.internal.offheap.LongStore;
import dev.cairn.builder.internal.offheap.SampleSort;
import dev.cairn.builder.internal.work.Workers;
import java.util.function.IntToLongFunction;

/** A curve through all points of the Earth. It never jumps, so what is close along it is close on the ground. */
public final class HilbertCurve {
    /** The low bits of a coordinate that are left out, which come to under 3 m. */
    private static final int COARSE = 8;

    private HilbertCurve() {}

    /** The numbers from 0 to below {@code count} in the order of their points along it. */
    public static IntStore sort(int count, IntToLongFunction point, Workers workers) {
        try (LongStore positions = new LongStore(count)) {
            workers.forEach(count, item -> positions.set(item, position(point.applyAsLong(item))));
            return SampleSort.byKey(count, positions::get, workers);
        }
    }

    /** From the top down, it takes the quadrant's place in the curve, and then turns the plane as the curve turns there. */
    static long position(long point) {
        int x = (int) (point >> Integer.SIZE);
        int y = (int) point;
        long position = 0;
        for (int bit = Integer.SIZE - 1; bit >= COARSE; bit--) {
            int right = x >>> bit & 1;
            int upper = y >>> bit & 1;
            position = position << 2 | (3 * right ^ upper);
            int mirror = -(right & ~upper);
            int swap = (x ^ y) & upper - 1;
            x ^= swap ^ mirror;
            y ^= swap ^ mirror;
        }
        return position;
    }
}
