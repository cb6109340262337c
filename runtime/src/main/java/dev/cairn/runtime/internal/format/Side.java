package dev.cairn.runtime.internal.format;

import static java.util.Objects.requireNonNull;

/**
 * The two halves of a hierarchy. Both list an edge under its lower end, the tail; the higher end is
 * its head. A path travels {@link #UP} edges from tail to head and {@link #DOWN} edges from head to
 * tail. In an undirected graph the sections of both are the same bytes.
 */
public enum Side {
    UP,
    DOWN;

    /** This side's counterpart of one of the {@code UP_} sections. */
    public Section of(Section up) {
        return this == UP
                ? up
                : requireNonNull(Section.withId(up.id() + Section.DOWN_OFFSETS.id() - Section.UP_OFFSETS.id()));
    }
}
