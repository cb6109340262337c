package dev.cairn.runtime;

import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.query.ChangedRoutes;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import dev.cairn.runtime.internal.query.unpack.Waypoints;
import java.util.Objects;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The path that {@link Router#route} found. It belongs to the caller and is meant to be reused: it
 * stops allocating once it has held its longest path. It stays readable after its index is closed,
 * and is not thread-safe.
 *
 * @since 0.1
 */
public final class Route {
    private final PathBuffer path = new PathBuffer();
    private final Waypoints waypoints = new Waypoints();
    private @Nullable GridShape shape;
    private TurnMeasure measure = TurnMeasure.COUNT;
    private double length = Double.POSITIVE_INFINITY;
    private Headings headings = Headings.FREE;
    private boolean fallsShort;
    private boolean waypointsFound;

    /** The waypoints of a route that was smoothed, and else none. */
    private final IntArrayList anchors = new IntArrayList();

    private double smoothLength;

    /** Makes an empty route. */
    public Route() {}

    /** {@return the number of cells or nodes, both ends included, or 0 if the last query found no path} */
    public int size() {
        return path.size();
    }

    /**
     * {@return a node of the path}
     *
     * @param i its position, counted from the start
     * @throws IndexOutOfBoundsException unless that is from 0 to below {@link #size}
     */
    public int node(int i) {
        return path.get(i);
    }

    /**
     * {@return the column of a cell of the path}
     *
     * @param i its position, counted from the start
     * @throws IndexOutOfBoundsException unless that is from 0 to below {@link #size}
     * @throws UnsupportedOperationException on a graph
     */
    public int x(int i) {
        int cell = node(i);
        return shape().x(cell);
    }

    /**
     * {@return the row of a cell of the path}
     *
     * @param i its position, counted from the start
     * @throws IndexOutOfBoundsException unless that is from 0 to below {@link #size}
     * @throws UnsupportedOperationException on a graph
     */
    public int y(int i) {
        int cell = node(i);
        return shape().y(cell);
    }

    /** {@return the cost that was minimised, or positive infinity if the last query found no path} Its unit is that of {@link Router#distance(int, int)}: steps times costs on a grid, the weights' own on a graph,
     * and milliseconds on roads. */
    public double length() {
        return length;
    }

    /**
     * {@return the cost of the straight lines between its waypoints, if it was {@linkplain Request#smooth smoothed}, and else its {@link #length}}
     *
     * @since 0.3
     */
    public double smoothLength() {
        return anchors.isEmpty() ? length : smoothLength;
    }

    /**
     * {@return whether the path goes on from a cell through a portal, and not by a step} Both ends of a jump are waypoints.
     *
     * @param i the cell's position, counted from the start
     * @throws IndexOutOfBoundsException unless that is from 0 to below {@link #size}
     * @since 0.3
     */
    public boolean jumpsFrom(int i) {
        int cell = node(i);
        return shape != null && i + 1 < size() && shape.isJump(cell, node(i + 1));
    }

    /** {@return the turns on the path, by the measure that the index was built with} Those from and to its headings count. A graph has none. */
    public double turns() {
        return shape == null ? 0 : waypoints().turns();
    }

    /**
     * {@return whether it ends at the {@linkplain Request#nearest nearest} cell to a target that it could not reach}
     *
     * @since 0.2
     */
    public boolean fallsShort() {
        return fallsShort;
    }

    /** {@return the number of waypoints: both ends and each cell where the path turns or jumps} On a graph, every node. */
    public int waypointCount() {
        if (!anchors.isEmpty()) return anchors.size();
        return shape == null ? size() : waypoints().count();
    }

    /**
     * {@return the position of a waypoint, to pass to {@link #x}, {@link #y} or {@link #node}}
     *
     * @param i which waypoint, counted from the start
     * @throws IndexOutOfBoundsException unless that is from 0 to below {@link #waypointCount}
     */
    public int waypoint(int i) {
        Objects.checkIndex(i, waypointCount());
        if (!anchors.isEmpty()) return anchors.getInt(i);
        return shape == null ? i : waypoints().index(i);
    }

    private Waypoints waypoints() {
        if (!waypointsFound) waypoints.find(path, shape(), measure, headings);
        waypointsFound = true;
        return waypoints;
    }

    private GridShape shape() {
        if (shape == null) throw new UnsupportedOperationException("a route on a graph has no cells; use node(i)");
        return shape;
    }

    /** Empties the route, and returns the buffer for a path between these places. */
    PathBuffer reset(Places places, Headings faced) {
        headings = faced;
        fallsShort = false;
        shape = places.isGrid() ? places.freespace().shape() : null;
        measure = places.turnMeasure();
        length = Double.POSITIVE_INFINITY;
        waypointsFound = false;
        anchors.clear();
        path.clear();
        return path;
    }

    void smooth(ChangedRoutes map) {
        smoothLength = Math.min(length, map.smoother().smooth(map.cells(), path, waypoints(), anchors));
    }

    /** Keeps what was written to the buffer, unless the length says that there is no path. */
    Status finish(double found, boolean isShort) {
        fallsShort = isShort;
        length = found;
        if (Double.isFinite(found)) return Status.OK;
        path.clear();
        return Status.UNREACHABLE;
    }
}
