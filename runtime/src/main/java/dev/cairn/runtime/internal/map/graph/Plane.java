package dev.cairn.runtime.internal.map.graph;

import dev.cairn.runtime.internal.file.memory.Column;

/** Where the places of a graph lie. An element is a place's x above its y, both in two's complement. */
public final class Plane {
    private final Column points;
    private final double aspect;

    /** A step in x is {@code aspect} times as long as a step in y. */
    public Plane(Column points, double aspect) {
        this.points = points;
        this.aspect = aspect;
    }

    public static long point(int x, int y) {
        return (long) x << Integer.SIZE | Integer.toUnsignedLong(y);
    }

    public double aspect() {
        return aspect;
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
