package dev.cairn.builder.internal.offheap;

import dev.cairn.builder.internal.work.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Sorts more items than the heap could hold, on all threads. A sample of the keys divides the items among buckets that
 * fit in a cache, and each thread sorts one bucket at a time on the heap. The result takes 4 bytes an item.
 */
public final class SampleSort {
    private static final int BUCKET = 1 << 16;
    private static final int SAMPLES_PER_BUCKET = 16;
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private SampleSort() {}

    /** The numbers from 0 to below {@code count} in the order of their keys. Those of one key keep their order. */
    public static IntStore byKey(int count, IntToLongFunction key, Workers workers) {
        IntStore sorted = new IntStore(count);
        if (IntStream.range(1, count).allMatch(item -> key.applyAsLong(item - 1) <= key.applyAsLong(item))) {
            for (int item = 0; item < count; item++) sorted.set(item, item);
            return sorted;
        }
        long[] limits = limits(count, key);
        int[] starts = new int[limits.length + 2];
        try (IntStore buckets = new IntStore(count)) {
            workers.forEach(count, item -> buckets.set(item, bucketOf(key.applyAsLong(item), limits)));
            for (int item = 0; item < count; item++) starts[buckets.get(item) + 1]++;
            for (int bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
            int[] next = starts.clone();
            for (int item = 0; item < count; item++) sorted.set(next[buckets.get(item)]++, item);
        }
        workers.forEach(limits.length + 1, bucket -> sort(sorted, starts[bucket], starts[bucket + 1], key));
        return sorted;
    }

    /** The greatest key of each bucket but the last. */
    private static long[] limits(int count, IntToLongFunction key) {
        int buckets = count / BUCKET + 1;
        if (buckets == 1) return new long[0];
        long[] sample = new SplittableRandom(0)
                .ints((long) buckets * SAMPLES_PER_BUCKET, 0, count)
                .mapToLong(key)
                .sorted()
                .toArray();
        return IntStream.range(1, buckets)
                .mapToLong(bucket -> sample[bucket * SAMPLES_PER_BUCKET])
                .distinct()
                .toArray();
    }

    private static int bucketOf(long key, long[] limits) {
        int found = Arrays.binarySearch(limits, key);
        return found >= 0 ? found : ~found;
    }

    private static void sort(IntStore items, int from, int to, IntToLongFunction key) {
        long[] keys = new long[to - from];
        int[] numbers = new int[to - from];
        for (int i = 0; i < keys.length; i++) {
            numbers[i] = items.get(from + i);
            keys[i] = key.applyAsLong(numbers[i]);
        }
        int[] order = radixSort(keys);
        for (int i = 0; i < keys.length; i++) items.set(from + i, numbers[order[i]]);
    }

    /**
     * The positions of some keys in their order, lowest digit first. The keys of a bucket are close, so it takes two or three
     * passes, and a quarter of the time of a sort that looks at all their bits.
     */
    private static int[] radixSort(long[] keys) {
        long least = LongStream.of(keys).min().orElse(0);
        long range = LongStream.of(keys).max().orElse(0) - least;
        int[] order = IntStream.range(0, keys.length).toArray();
        int[] spare = new int[keys.length];
        for (int shift = 0; shift < Long.SIZE && range >>> shift != 0; shift += DIGIT_BITS) {
            int[] starts = new int[DIGITS + 1];
            for (long key : keys) starts[digit(key - least, shift) + 1]++;
            for (int digit = 0; digit < DIGITS; digit++) starts[digit + 1] += starts[digit];
            for (int position : order) spare[starts[digit(keys[position] - least, shift)]++] = position;
            int[] sorted = spare;
            spare = order;
            order = sorted;
        }
        return order;
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & DIGITS - 1;
    }
}
