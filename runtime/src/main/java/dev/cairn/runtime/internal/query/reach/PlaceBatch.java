package dev.cairn.runtime.internal.query.reach;

import java.util.Arrays;

/**
 * The places that a {@link OneToAll} has just settled. Each has its weight and its <em>via</em>: the neighbour from which
 * the search came to it, or at a source, itself.
 */
public final class PlaceBatch {
    private static final int SHORT = 12;

    private long[] weights = new long[64];

    /** Each place above its via. */
    private long[] steps = new long[64];

    private int size;
    private long[] spareWeights = {};
    private long[] spareSteps = {};
    private int[] starts = {};

    void clear() {
        size = 0;
    }

    void add(int place, long weight, int via) {
        if (size == weights.length) {
            weights = Arrays.copyOf(weights, 2 * size);
            steps = Arrays.copyOf(steps, 2 * size);
        }
        weights[size] = weight;
        steps[size++] = (long) place << Integer.SIZE | Integer.toUnsignedLong(via);
    }

    public int size() {
        return size;
    }

    public int place(int i) {
        return (int) (steps[i] >> Integer.SIZE);
    }

    public long weight(int i) {
        return weights[i];
    }

    public int via(int i) {
        return (int) steps[i];
    }

    /** Puts the lightest first, and keeps the order of equals. The JDK's sorts may allocate, and a radix sort suits weights that are spread over one bucket. */
    public void sort() {
        if (spareWeights.length < size) {
            spareWeights = new long[weights.length];
            spareSteps = new long[weights.length];
            starts = new int[2 * weights.length + 1];
        }
        if (size > SHORT) sortRoughly(0, size);
        for (int i = 1; i < size; i++) {
            long weight = weights[i];
            long step = steps[i];
            int at = i;
            for (; at > 0 && weights[at - 1] > weight; at--) {
                weights[at] = weights[at - 1];
                steps[at] = steps[at - 1];
            }
            weights[at] = weight;
            steps[at] = step;
        }
    }

    /** Sorts a range by about as many leading digits as it has places, until only short runs are out of order. */
    private void sortRoughly(int from, int to) {
        long least = weights[from];
        long greatest = least;
        for (int i = from + 1; i < to; i++) {
            least = Math.min(least, weights[i]);
            greatest = Math.max(greatest, weights[i]);
        }
        if (least == greatest) return;
        int shift = Math.max(0, Long.numberOfLeadingZeros(to - from) - Long.numberOfLeadingZeros(greatest - least));
        if (distribute(from, to, least, shift, (int) (greatest - least >> shift) + 1) <= SHORT) return;
        for (int first = from, end = from; first < to; first = end) {
            while (end < to && weights[end] - least >> shift == weights[first] - least >> shift) end++;
            if (end - first > SHORT) sortRoughly(first, end);
        }
    }

    /** One pass of a counting sort. Returns how many places the commonest digit has. */
    private int distribute(int from, int to, long least, int shift, int digits) {
        Arrays.fill(starts, 0, digits + 1, 0);
        for (int i = from; i < to; i++) starts[(int) (weights[i] - least >> shift) + 1]++;
        int most = 0;
        for (int digit = 1; digit <= digits; digit++) {
            most = Math.max(most, starts[digit]);
            starts[digit] += starts[digit - 1];
        }
        for (int i = from; i < to; i++) {
            int at = starts[(int) (weights[i] - least >> shift)]++;
            spareWeights[at] = weights[i];
            spareSteps[at] = steps[i];
        }
        System.arraycopy(spareWeights, 0, weights, from, to - from);
        System.arraycopy(spareSteps, 0, steps, from, to - from);
        return most;
    }
}
