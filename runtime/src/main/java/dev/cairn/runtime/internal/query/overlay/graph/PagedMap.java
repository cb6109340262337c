package dev.cairn.runtime.internal.query.overlay.graph;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.Arrays;

/**
 * A map from nodes or places to longs, whose memory follows the number of keys. It keeps its arrays when it is cleared.
 *
 * <p>The keys that a search meets are mostly neighbours, so it hashes only a key's high bits, and keeps a <em>page</em>
 * of 32 neighbours together. On roads that saves a query a sixth of its time.
 */
final class PagedMap {
    /** More than any weight, even {@link Metric#INFINITE}. */
    static final long UNKNOWN = Long.MAX_VALUE;

    private static final int PAGE_BITS = 5;
    private static final int PAGE = 1 << PAGE_BITS;

    private final KeyNumbering pages = new KeyNumbering();
    private long[] values = new long[16 * PAGE];

    void clear() {
        pages.clear();
    }

    long get(int key) {
        int page = pages.find(key >>> PAGE_BITS);
        return page == KeyNumbering.ABSENT ? UNKNOWN : values[page * PAGE + (key & PAGE - 1)];
    }

    /** Keeps the least value that a key is given. */
    void lower(int key, long value) {
        int known = pages.size() * PAGE;
        int start = pages.add(key >>> PAGE_BITS) * PAGE;
        if (start == values.length) values = Arrays.copyOf(values, 2 * start);
        if (start == known) Arrays.fill(values, start, start + PAGE, UNKNOWN);
        int at = start + (key & PAGE - 1);
        values[at] = Math.min(values[at], value);
    }
}
