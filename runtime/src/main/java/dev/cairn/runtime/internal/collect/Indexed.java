package dev.cairn.runtime.internal.collect;

/** Numbers by index, wherever they are kept: in a file, off the heap, or behind a permutation. */
@FunctionalInterface
public interface Indexed {
    long get(long index);

    /** In a range where they rise, the first index whose number is not below a value, or else the end of the range. */
    default long lowerBound(long from, long to, long value) {
        long low = from;
        for (long high = to; low < high; ) {
            long middle = (low + high) >>> 1;
            if (get(middle) < value) low = middle + 1;
            else high = middle;
        }
        return low;
    }

    /** Where a value stands in such a range. If it is absent, the complement of where it would. */
    default long search(long from, long to, long value) {
        long at = lowerBound(from, to, value);
        return at < to && get(at) == value ? at : ~at;
    }
}
