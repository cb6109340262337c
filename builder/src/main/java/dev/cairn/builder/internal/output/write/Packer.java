package dev.cairn.builder.internal.output.write;

import dev.cairn.builder.internal.offheap.LongStore;
import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.file.memory.PackedColumn;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Makes the words of a {@link PackedColumn}. */
final class Packer {
    private static final long LOW_HALF = 0xFFFF_FFFFL;

    private final LongStore words;
    private final long[] block = new long[PackedColumn.BLOCK];

    /** The bits that do not fill a word yet, and how many they are. */
    private long pending;

    private int pendingBits;

    private Packer(LongStore words) {
        this.words = words;
    }

    /** It asks for each element once, in order. */
    static LongStore pack(int count, IntToLongFunction element) {
        int blocks = (int) PackedColumn.blocks(count);
        Packer packer = new Packer(new LongStore((int) PackedColumn.baseWord(blocks)));
        packer.words.set(0, count);
        for (int number = 0; number < blocks; number++) {
            int first = number * PackedColumn.BLOCK;
            int size = Math.min(PackedColumn.BLOCK, count - first);
            for (int i = 0; i < size; i++) packer.block[i] = element.applyAsLong(first + i);
            Arrays.fill(packer.block, size, PackedColumn.BLOCK, packer.block[0]);
            packer.add(number);
        }
        return packer.words;
    }

    /** A block has as many elements as a word has bits, so it ends on a word's end. */
    private void add(int number) {
        long leastHigh = LOW_HALF;
        long leastLow = LOW_HALF;
        for (long element : block) {
            leastHigh = Weights.min(leastHigh, element >>> Integer.SIZE);
            leastLow = Weights.min(leastLow, element & LOW_HALF);
        }
        long base = leastHigh << Integer.SIZE | leastLow;
        long used = 0;
        for (long element : block) used |= element - base;
        int highWidth = width(used >>> Integer.SIZE);
        int lowWidth = width(used & LOW_HALF);
        words.set(PackedColumn.baseWord(number), base);
        words.set(PackedColumn.baseWord(number) + 1, PackedColumn.layout(words.size(), highWidth, lowWidth));
        for (long element : block)
            append((element - base) >>> Integer.SIZE << lowWidth | ((element - base) & LOW_HALF), highWidth + lowWidth);
    }

    private static int width(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value);
    }

    private void append(long value, int bits) {
        pending |= value << pendingBits;
        pendingBits += bits;
        if (pendingBits < Long.SIZE) return;
        words.add(pending);
        pendingBits -= Long.SIZE;
        pending = pendingBits == 0 ? 0 : value >>> (bits - pendingBits);
    }
}
