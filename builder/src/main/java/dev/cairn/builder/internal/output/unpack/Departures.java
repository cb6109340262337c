package dev.cairn.builder.internal.output.unpack;

import dev.cairn.runtime.internal.map.grid.Direction;

/** The directions in which each path of one side of a hierarchy on a grid leaves its two ends. */
public record Departures(long[] byPath) {
    static long of(int fromTail, int fromHead) {
        return (long) fromHead * Direction.COUNT + fromTail;
    }

    /** Of a near path walked backwards, and then a far one. */
    static long join(long near, long far) {
        return of((int) near / Direction.COUNT, (int) far / Direction.COUNT);
    }

    public int fromTail(int path) {
        return (int) byPath[path] % Direction.COUNT;
    }

    public int fromHead(int path) {
        return (int) byPath[path] / Direction.COUNT;
    }
}
