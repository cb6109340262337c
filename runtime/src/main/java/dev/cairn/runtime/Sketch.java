package dev.cairn.runtime;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.map.road.Globe;
import java.util.stream.LongStream;

/**
 * Points and the links between them, for drawing a graph or roads. It is an immutable copy, and outlives its index.
 * That takes 16 bytes of heap for each point of a road, so draw a country by {@link RoadMap#forEachLine}.
 * A <em>link</em> here is a line to draw.
 *
 * <p>On a graph, point {@code i} is node {@code i}, in the units of its coordinates. On roads the points are those of
 * their shapes, in degrees of longitude and latitude. Either way y points up. A point or a link that does not exist
 * gives an {@link IndexOutOfBoundsException}.
 *
 * @since 0.2
 */
public final class Sketch {
    private final long[] points;
    private final double unit;
    private final double aspect;

    /** Each is one point times the number of points, plus the other. */
    private final long[] links;

    Sketch(IndexFile file, boolean ofRoads) {
        points = file.numbers(ofRoads ? Section.ROAD_POINTS : Section.COORDINATES).stream()
                .toArray();
        unit = ofRoads ? Globe.UNITS_PER_DEGREE : 1;
        aspect = Double.longBitsToDouble(file.get(Parameter.ASPECT));
        links = ofRoads
                ? segments(file.numbers(Section.ROAD_OFFSETS), points.length)
                : file.column(Section.SKETCH).stream().toArray();
    }

    private static long[] segments(Numbers firstPoints, int points) {
        return LongStream.range(1, points)
                .filter(point -> firstPoints.search(0, firstPoints.size(), point) < 0)
                .map(point -> point * points + point - 1)
                .toArray();
    }

    /** {@return the number of points} */
    public int pointCount() {
        return points.length;
    }

    /**
     * {@return a point's x, or its longitude}
     *
     * @param point from 0 to below {@link #pointCount}
     */
    public double x(int point) {
        return (int) (points[point] >> Integer.SIZE) / unit;
    }

    /**
     * {@return a point's y, or its latitude}
     *
     * @param point from 0 to below {@link #pointCount}
     */
    public double y(int point) {
        return (int) points[point] / unit;
    }

    /** {@return how long a step in x is, in steps of y} */
    public double aspect() {
        return aspect;
    }

    /** {@return the number of links} Two points have one at most, whichever way their arcs lead. */
    public int linkCount() {
        return links.length;
    }

    /**
     * {@return the point at one end of a link}
     *
     * @param link from 0 to below {@link #linkCount}
     */
    public int from(int link) {
        return (int) (links[link] / points.length);
    }

    /**
     * {@return the point at its other end}
     *
     * @param link from 0 to below {@link #linkCount}
     */
    public int to(int link) {
        return (int) (links[link] % points.length);
    }
}
