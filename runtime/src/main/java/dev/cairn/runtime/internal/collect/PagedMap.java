package dev.cairn.runtime.internal.collect;

import java.util.Arrays;

/**
 * A map from nodes or places to longs, whose memory follows the number of keys. It keeps its arrays when it is cleared.
 *
 * <p>The keys that a search meets are mostly neighbours, so it hashes only a key's high bits, and keeps a <em>page</em>
 * of 32 neighbours together. On roads that saves a query a sixth of its time.
 */
public final class PagedMap {
    /** More than any weight, even an infinite one. */
    public static final long UNKNOWN = Long.MAX_VALUE;

    private static final int PAGE_BITS = 5;
    public static final int PAGE = 1 << PAGE_BITS;

    private final KeyNumbering pages = new KeyNumbering();
    private long[] values = new long[16 * PAGE];

    public void clear() {
        pages.clear();
    }

    public long get(int key) {
        int page = pages.find(key >>> PAGE_BITS);
        return page == KeyNumbering.ABSENT ? UNKNOWN : values[page * PAGE + (key & PAGE - 1)];
    }

    /** Keeps the least value that a key is given. */
    public void lower(int key, long value) {
        int at = position(key);
        values[at] = Math.min(values[at], value);
    }

    /** Where a key's value is kept, which may be {@link #UNKNOWN}. It is below the {@link #capacity}, so it can index other arrays too. */
    public int position(int key) {
        int page = pages.find(key >>> PAGE_BITS);
        return (page == KeyNumbering.ABSENT ? addPage(key) : page) * PAGE + (key & PAGE - 1);
    }

    /** The same, given the position of another key, which is often in the same page. */
    public int positionBeside(int key, int other, int itsPosition) {
        return (key ^ other) >>> PAGE_BITS == 0 ? itsPosition + key - other : position(key);
    }

    private int addPage(int key) {
        int page = pages.add(key >>> PAGE_BITS);
        if (page * PAGE == values.length) values = Arrays.copyOf(values, 2 * values.length);
        Arrays.fill(values, page * PAGE, (page + 1) * PAGE, UNKNOWN);
        return page;
    }

    /** The positions in use are below this, and each page of them has keys in a row. */
    public int positions() {
        return pages.size() * PAGE;
    }

    public int capacity() {
        return values.length;
    }

    public int keyAt(int position) {
        return pages.key(position >>> PAGE_BITS) << PAGE_BITS | position & PAGE - 1;
    }

    public long valueAt(int position) {
        return values[position];
    }

    public void setAt(int position, long value) {
        values[position] = value;
    }
}
