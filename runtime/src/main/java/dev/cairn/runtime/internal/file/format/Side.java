package dev.cairn.runtime.internal.file.format;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The two halves of a hierarchy. Both list an edge under its lower end, the tail; the higher end is
 * its head. A path travels {@link #UP} edges from tail to head and {@link #DOWN} edges from head to
 * tail. In an undirected graph the sections of both are the same bytes.
 */
public enum Side {
    UP,
    DOWN;

    public Side opposite() {
        return this == UP ? DOWN : UP;
    }

    /** This side's counterpart of one of the {@code UP_} sections. */
    public Section of(Section up) {
        return this == UP ? up : requireNonNull(downwardTwin(up.id()));
    }

    /** Ids from 100 to 199 belong to the upward side, and each has its twin 100 above. Null for any other id. */
    public static @Nullable Section downwardTwin(int id) {
        return id / 100 == 1 ? Section.withId(id + 100) : null;
    }
}
