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

    public double distance(int place, int other) {
        return distance(points.get(place), points.get(other), aspect);
    }

    public static double distance(long point, long other, double aspect) {
        double across = (double) ((point >> Integer.SIZE) - (other >> Integer.SIZE)) * aspect;
        double down = (double) (int) point - (int) other;
        return Math.sqrt(across * across + down * down);
    }
}
