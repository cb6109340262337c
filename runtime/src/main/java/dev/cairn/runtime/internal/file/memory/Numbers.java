package dev.cairn.runtime.internal.file.memory;

import dev.cairn.runtime.internal.collect.Indexed;
import java.util.Arrays;
import java.util.stream.LongStream;

/** An array of unsigned integers in a file, whichever way it is stored: as a {@link Column} or a {@link PackedColumn}. */
public interface Numbers extends Indexed {
    long size();

    /** An index past the end may throw or give any number, but never reads outside the section's mapping. */
    @Override
    long get(long index);

    int getInt(long index);

    /** Copies a range to the start of an array. A packed section then reads the head of each block once. */
    default void copy(long from, int count, long[] into) {
        for (int i = 0; i < count; i++) into[i] = get(from + i);
    }

    /** Replaces each index in a range of an array by its element. For a packed section that is quicker where neighbours are close. */
    default void lookUp(long[] indexes, int from, int to) {
        for (int i = from; i < to; i++) indexes[i] = get(indexes[i]);
    }

    default LongStream stream() {
        return LongStream.range(0, size()).map(this::get);
    }

    /** A copy, for a section that fits in an array. */
    default int[] toInts() {
        int[] copy = new int[Math.toIntExact(size())];
        Arrays.setAll(copy, this::getInt);
        return copy;
    }
}
