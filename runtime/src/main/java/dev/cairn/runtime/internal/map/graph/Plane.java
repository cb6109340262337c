package dev.cairn.runtime.internal.map.graph;

import dev.cairn.runtime.internal.file.memory.Column;

/**
 * The coordinates of a graph's places, for A* and for drawing.
 *
 * @param points for each place its x packed over its y, both in two's complement
 * @param aspect a step in x is so many times as long as a step in y
 */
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
