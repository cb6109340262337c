package dev.cairn.runtime.internal.map.grid;

import java.util.List;
import java.util.stream.IntStream;

/** The {@link Direction}s that a traveller faces before the first step and after the last. */
public record Headings(int from, int to) {
    /** That end is free. */
    public static final int ANY = Direction.COUNT;

    private static final int CHOICES = ANY + 1;
    private static final List<Headings> ALL = IntStream.range(0, CHOICES * CHOICES)
            .mapToObj(both -> new Headings(both / CHOICES, both % CHOICES))
            .toList();

    public static final Headings FREE = of(ANY, ANY);

    /** Allocates nothing. */
    public static Headings of(int from, int to) {
        return ALL.get(from * CHOICES + to);
    }

    public boolean areFree() {
        return from == ANY && to == ANY;
    }

    /** The heading with which the target would set out on the way back. */
    public int back() {
        return to == ANY ? ANY : Direction.opposite(to);
    }
}
