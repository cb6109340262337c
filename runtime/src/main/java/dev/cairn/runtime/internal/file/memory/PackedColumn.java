package dev.cairn.runtime.internal.file.memory;

/**
 * Numbers that are close to their neighbours, stored by <em>frame of reference</em>: each block of 64 has a base, and
 * keeps what each number adds to it in as few bits as the greatest needs. The two halves of a number are packed
 * separately, so that a point takes only the bits by which its longitude and its latitude vary. That halves the sections
 * of roads, and any number is still read in constant time, if at about twice the cost of a {@link Column}.
 *
 * <pre>
 *  words:  | count | base, layout | base, layout | ... | bits of block 0 | bits of block 1 | ...
 *
 *          63           16           8           0
 *          +------------+------------+-----------+
 *  layout: | first word | high width | low width |
 *          +------------+------------+-----------+
 * </pre>
 */
public final class PackedColumn implements Numbers {
    private static final int BLOCK_BITS = 6;
    public static final int BLOCK = 1 << BLOCK_BITS;
    private static final int WIDTH_MASK = 0xFF;

    /** Of the points of a route, about this many in a row share a cache line. */
    private static final int PREFETCH_STRIDE = 8;

    private final Column words;
    private final long size;

    public PackedColumn(Column words) {
        this.words = words;
        size = words.get(0);
    }

    /** The word with a block's base, which its layout follows. For the block after the last, where the bits begin. */
    public static long baseWord(long block) {
        return 1 + 2 * block;
    }

    public static long blocks(long size) {
        return (size + BLOCK - 1) >>> BLOCK_BITS;
    }

    public static long layout(long firstWord, int highWidth, int lowWidth) {
        return firstWord << Short.SIZE | (long) highWidth << Byte.SIZE | lowWidth;
    }

    /** Whether the section has room for the blocks of as many numbers as it claims. */
    public boolean isWhole() {
        return size >= 0 && baseWord(blocks(size)) <= words.size();
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public long get(long index) {
        long base = baseWord(index >>> BLOCK_BITS) * Long.SIZE;
        return words.bits(base) + offset(words.bits(base + Long.SIZE), (int) index & BLOCK - 1);
    }

    @Override
    public void copy(long from, int count, long[] into) {
        for (int done = 0; done < count; ) {
            long at = baseWord((from + done) >>> BLOCK_BITS) * Long.SIZE;
            long base = words.bits(at);
            long layout = words.bits(at + Long.SIZE);
            int position = (int) (from + done) & BLOCK - 1;
            do into[done++] = base + offset(layout, position++);
            while (done < count && position < BLOCK);
        }
    }

    @Override
    public void lookUp(long[] indexes, int from, int to) {
        prefetch(indexes, from, to);
        for (int i = from; i < to; ) {
            long block = indexes[i] >>> BLOCK_BITS;
            long base = words.bits(baseWord(block) * Long.SIZE);
            long layout = words.bits((baseWord(block) + 1) * Long.SIZE);
            do indexes[i] = base + offset(layout, (int) indexes[i] & BLOCK - 1);
            while (++i < to && indexes[i] >>> BLOCK_BITS == block);
        }
    }

    private void prefetch(long[] indexes, int from, int to) {
        long sum = 0;
        for (int i = from; i < to; i += PREFETCH_STRIDE) sum += get(indexes[i]);
        Prefetch.keep(sum);
    }

    /** What the number at a position in a block adds to its base. */
    private long offset(long layout, int position) {
        int lowWidth = (int) layout & WIDTH_MASK;
        int highWidth = (int) layout >>> Byte.SIZE & WIDTH_MASK;
        long bit = (layout >>> Short.SIZE) * Long.SIZE + (long) position * (lowWidth + highWidth);
        long low = words.bits(bit);
        long high = lowWidth + highWidth <= Column.BITS_AT_ONCE ? low >>> lowWidth : words.bits(bit + lowWidth);
        return (high & (1L << highWidth) - 1) << Integer.SIZE | (low & (1L << lowWidth) - 1);
    }

    @Override
    public int getInt(long index) {
        return (int) get(index);
    }
}
