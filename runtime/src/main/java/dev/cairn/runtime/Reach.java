package dev.cairn.runtime;

import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.query.ChangedRoutes;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A query for everything within a length of some places, for {@link Router#reach}. It belongs to the caller and is meant
 * to be reused: each setting stays until it is set again. It is not thread-safe.
 *
 * <pre>{@code
 * int[] flow = new int[index.width() * index.height()];
 * index.router().reach(new Reach().places(gate).towards(true), (cell, length, next) -> {
 *     flow[(int) index.id(cell)] = next;
 *     return true;
 * });
 * }</pre>
 *
 * @since 0.2
 */
@SuppressWarnings("exports") // A caller needs no JSpecify to compile, and would if it were required transitively.
public final class Reach {
    private final IntArrayList places = new IntArrayList();
    private double within = Double.POSITIVE_INFINITY;
    private boolean towards;
    private int snap;
    private @Nullable Overlay overlay;

    /** Receives what is reached. It runs inside the query, so it cannot use the same router. */
    @FunctionalInterface
    public interface Visitor {
        /**
         * Takes one node. Each comes once, and none before a nearer one.
         *
         * @param node the cell or the node of a graph
         * @param length the {@link Router#distance(int, int) distance} between it and the nearest of the places
         * @param next its neighbour on that path, or for one of the places, the node itself
         * @return whether to go on
         */
        boolean visit(int node, double length, int next);
    }

    /** Makes a query with no places and no limit. */
    public Reach() {}

    /**
     * Sets the places to measure from.
     *
     * @param nodes they are copied
     * @return this query
     */
    public Reach places(int... nodes) {
        places.clear();
        for (int node : nodes) places.addInt(node);
        return this;
    }

    /**
     * Sets how far to go.
     *
     * @param length the greatest that is included, in the unit of {@link Router#distance(int, int)}; by default
     *     infinite
     * @return this query
     * @throws IllegalArgumentException if it is negative or not a number
     */
    public Reach within(double length) {
        if (!(length >= 0)) throw new IllegalArgumentException("the length must be from 0 up, not " + length);
        within = length;
        return this;
    }

    /**
     * Sets the direction of travel, which matters where steps or arcs are one-way.
     *
     * @param wanted whether paths lead to the places, as in a flow field; by default they lead away
     * @return this query
     */
    public Reach towards(boolean wanted) {
        towards = wanted;
        return this;
    }

    /**
     * Sets the changes to the map.
     *
     * @param changes null, the default, for none
     * @return this query
     */
    public Reach overlay(@Nullable Overlay changes) {
        overlay = changes;
        return this;
    }

    /**
     * Lets a place on a blocked cell move to the nearest open one, or to all of those that are equally near.
     *
     * @param cells how far, in a straight line between centres; by default 0
     * @return this query
     * @throws IllegalArgumentException if that is negative
     */
    public Reach snap(int cells) {
        RouteIndex.requireDistance(cells);
        snap = cells;
        return this;
    }

    @Nullable
    Overlay overlay() {
        return overlay;
    }

    /** Begins the search from the places, unless the status says that one is outside or blocked. */
    Status start(Places map, ChangedRoutes routes) {
        routes.startReach(towards ? Travel.BACKWARD : Travel.FORWARD, within);
        Status status = Status.OK;
        for (int i = 0; i < places.size(); i++) {
            if (!map.contains(places.getInt(i))) return Status.OUTSIDE;
            if (!routes.addSource(places.getInt(i), snap)) status = Status.BLOCKED;
        }

        return status;
    }
}
