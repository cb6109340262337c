package dev.cairn.runtime.internal.query.reach;

import java.util.Arrays;

/** A set of places that may claim to have others too. It is a bit for each of 65,536 remainders, so it stays in the cache. */
public final class PlaceFilter {
    private final long[] words = new long[1 << 10];

    public void clear() {
        Arrays.fill(words, 0);
    }

    public void add(int place) {
        words[place >> 6 & words.length - 1] |= 1L << place;
    }

    boolean mayHave(int place) {
        return (words[place >> 6 & words.length - 1] >>> place & 1) != 0;
    }
}
