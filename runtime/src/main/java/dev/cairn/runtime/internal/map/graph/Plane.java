package dev.cairn.runtime.internal.map.graph;

import dev.cairn.runtime.internal.file.memory.Numbers;

/**
 * The coordinates of a graph's places, for A* and for drawing.
 *
 * @param points for each place its x packed over its y, both in two's complement
 * @param aspect a step in x is so many times as long as a step in y
 */
public record Plane(Numbers points, double aspect) {

    public static long point(int x, int y) {
        return (long) x << Integer.SIZE | Integer.toUnsignedLong(y);
    }

    public static int x(long point) {
        return (int) (point >> Integer.SIZE);
    }

    public static int y(long point) {
        return (int) point;
    }

    public double distance(int place, int other) {
        return distance(points.get(place), points.get(other), aspect);
    }

    public static double distance(long point, long other, double aspect) {
        double across = ((double) x(point) - x(other)) * aspect;
        double down = (double) y(point) - y(other);
        return Math.sqrt(across * across + down * down);
    }
}
