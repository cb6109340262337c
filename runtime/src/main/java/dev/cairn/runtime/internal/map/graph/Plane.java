package dev.cairn.runtime.internal.map.graph;

import dev.cairn.runtime.internal.file.memory.Column;

/** Where the places of a graph lie. An element is a place's x above its y, both in two's complement. */
public record Plane(Column points, double aspect) {

    public static long point(int x, int y) {
        return (long) x << Integer.SIZE | Integer.toUnsignedLong(y);
    }

    public int x(int place) {
        return (int) (points.get(place) >> Integer.SIZE);
    }

    public int y(int place) {
        return points.getInt(place);
    }

    public double distance(int place, int other) {
        double across = ((double) x(place) - x(other)) * aspect;
        double down = (double) y(place) - y(other);
        return Math.sqrt(across * across + down * down);
    }
}
