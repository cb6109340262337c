package dev.cairn.runtime;

import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import dev.cairn.runtime.internal.query.unpack.Waypoints;
import java.util.Objects;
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

    /** {@return the number of waypoints: both ends and each cell where the path turns} On a graph, every node. */
    public int waypointCount() {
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
        path.clear();
        return path;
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
