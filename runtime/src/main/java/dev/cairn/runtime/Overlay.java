package dev.cairn.runtime;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.access.BuilderAccess;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Readers;
import dev.cairn.runtime.internal.map.changed.ChangedGrid;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.query.ChangedRoutes;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a map that count at once, without a new file. A query with an overlay answers as a fresh build of the
 * changed map would. Its memory follows the changes, so an index can have one for each team, robot or request.
 *
 * <pre>{@code
 * Overlay crates = index.newOverlay();
 * crates.setCost(32, 10, 0);
 * index.router().route(from, to, crates, route);
 * }</pre>
 *
 * <p>Any thread may change it, and any number may query it. A query during which it changes throws a {@link
 * java.util.ConcurrentModificationException}, so where both go on at once, query a {@link #snapshot}. A change that throws an exception has changed nothing. After one that
 * runs out of memory, the overlay refuses all use until it is {@linkplain #clear cleared}. Once the index is closed, changes and queries throw an {@link IllegalStateException}.
 *
 * @since 0.2
 */
public final class Overlay {
    static {
        BuilderAccess.OVERLAY.provide(overlay -> ((Overlay) overlay).frozenState());
    }

    private final IndexFile file;
    private final Places places;
    private final Readers readers;
    private final Supplier<ChangedMap> unchanged;
    private final boolean isSnapshot;
    private final StampedLock lock = new StampedLock();
    private final Supplier<ChangedMap> current = this::state;
    private ChangedMap state;

    /** Set if the JVM failed in the middle of a change, which may be half made. */
    private @Nullable Error failure;

    /**
     * Receives the changes of an overlay, as the calls that would make them again. A lambda serves a grid. For a graph or
     * roads, override the other methods, which by default throw an {@link UnsupportedOperationException}.
     *
     * @since 0.3
     */
    @FunctionalInterface
    public interface Visitor {
        /**
         * Takes a cell of a grid.
         *
         * @param x the column
         * @param y the row
         * @param cost from 1 to 255, or 0 if it is blocked
         */
        void setCost(int x, int y, int cost);

        /**
         * Takes the arcs between two nodes of a graph, if they are open.
         *
         * @param from the id of the node where they begin
         * @param to the id of the node where they end
         * @param weight in the unit of the graph's weights
         */
        default void setWeight(long from, long to, double weight) {
            throw new UnsupportedOperationException("the index holds a graph; override setWeight");
        }

        /**
         * Takes the arcs between two nodes of a graph, if they are closed.
         *
         * @param from the id of the node where they begin
         * @param to the id of the node where they end
         */
        default void closeArc(long from, long to) {
            throw new UnsupportedOperationException("the index holds a graph; override closeArc");
        }

        /**
         * Takes one direction of a road, between two neighbouring nodes.
         *
         * @param from the OpenStreetMap id of the node where it begins
         * @param to that of the node where it ends
         * @param kmh in km/h, or 0 if it is closed
         */
        default void setSpeed(long from, long to, double kmh) {
            throw new UnsupportedOperationException("the index holds roads; override setSpeed");
        }
    }

    Overlay(IndexFile file, Places places, Readers readers, Supplier<ChangedMap> unchanged) {
        this(file, places, readers, unchanged, unchanged.get(), false);
    }

    private Overlay(
            IndexFile file,
            Places places,
            Readers readers,
            Supplier<ChangedMap> unchanged,
            ChangedMap state,
            boolean isSnapshot) {
        this.file = file;
        this.places = places;
        this.readers = readers;
        this.unchanged = unchanged;
        this.state = state;
        this.isSnapshot = isSnapshot;
    }

    /**
     * Sets the cost of any cell, as the input would have had it. The build's radius and footprint apply, so a cell that closes blocks those near it.
     *
     * @param x the column
     * @param y the row
     * @param cost from 1 to 255, or 0 to block the cell
     * @throws IllegalArgumentException if the cell is outside, or the cost is anything else
     * @throws UnsupportedOperationException on a graph
     */
    public void setCost(int x, int y, int cost) {
        change(() -> state().setCost(x, y, cost));
    }

    /**
     * Sets the cost of each cell of a rectangle, as {@link #setCost} would. With a radius or a footprint it is many times as
     * fast, since those are applied once.
     *
     * @param x its first column
     * @param y its first row
     * @param width its number of columns, which may be 0
     * @param height its number of rows, likewise
     * @param cost from 1 to 255, or 0 to block the cells
     * @throws IllegalArgumentException if a cell is outside, a size is negative, or the cost is anything else
     * @throws UnsupportedOperationException on a graph
     * @since 0.3
     */
    public void fill(int x, int y, int width, int height, int cost) {
        change(() -> state().fill(x, y, width, height, cost));
    }

    /**
     * Sets the weight of every arc from one node to another, and opens them if they were closed.
     *
     * @param from the id of the node where the arcs begin
     * @param to the id of the node where they end
     * @param weight in the unit of the graph's weights
     * @throws IllegalArgumentException if there is no such arc, or the weight is negative
     * @throws UnsupportedOperationException on a grid or on roads
     */
    public void setWeight(long from, long to, int weight) {
        setWeight(from, to, (double) weight);
    }

    /**
     * As {@link #setWeight(long, long, int)}, with a fraction.
     *
     * @param from the id of the node where the arcs begin
     * @param to the id of the node where they end
     * @param weight from 0 to 2^31 - 1; it counts as the decimal that it prints as, so 0.1 and 0.2 add up to 0.3. It is rounded only if paths
     *     would otherwise have more than 18 digits
     * @throws IllegalArgumentException if there is no such arc, or the weight is out of range or too heavy for the decimals of the graph's weights
     * @throws UnsupportedOperationException on a grid or on roads
     */
    public void setWeight(long from, long to, double weight) {
        change(() -> state().setWeight(from, to, Arcs.exact(weight, from, to)));
    }

    /**
     * Closes every arc from one node to another. On roads it is a {@link #setSpeed speed} of 0.
     *
     * @param from the id of the node where the arcs begin
     * @param to the id of the node where they end
     * @throws IllegalArgumentException if there is no such arc
     * @throws UnsupportedOperationException on a grid
     */
    public void closeArc(long from, long to) {
        change(() -> state().setWeight(from, to, null));
    }

    /**
     * Sets the speed on a stretch of road, in one direction.
     *
     * @param from the OpenStreetMap id of the node where it begins
     * @param to that of a node on the same road, with no junction between
     * @param kmh in km/h, up to 1,000; 0 closes the stretch
     * @throws IllegalArgumentException if the build could travel no such stretch, or the speed is out of range
     * @throws UnsupportedOperationException without {@link Capability#ROADS}
     */
    public void setSpeed(long from, long to, double kmh) {
        change(() -> state().setSpeed(from, to, kmh));
    }

    /**
     * Gives a cell back the cost that the index has. On a graph or on roads it is {@link #reset(long, long)}.
     *
     * @param x the column
     * @param y the row
     * @throws IllegalArgumentException if the cell is outside
     */
    public void reset(int x, int y) {
        reset((long) x, (long) y);
    }

    /**
     * Gives the arcs or the stretch of road between two nodes back what the index has. On a grid it is {@link #reset(int, int)}.
     *
     * @param from the id of the node where they begin
     * @param to the id of the node where they end
     * @throws IllegalArgumentException if there are none
     */
    public void reset(long from, long to) {
        change(() -> state().reset(from, to));
    }

    /** Takes back all changes. */
    public void clear() {
        change(() -> {
            state = unchanged.get();
            failure = null;
        });
    }

    /** {@return how many cells, arcs or segments of road differ from the index} */
    public int size() {
        return read(() -> state().size());
    }

    /**
     * Shows each change as it was given, before any radius or footprint, unless it only repeats what the map has. So they can be
     * saved, or laid over another index of the same map: {@code overlay.forEach(other::setCost)}.
     *
     * <p>They come in the order of their first number and then their second. The visitor sees them as they were at the call, and
     * may change or query this overlay.
     *
     * @param visitor takes the changes
     * @since 0.3
     */
    public void forEach(Visitor visitor) {
        requireNonNull(visitor);
        // Two ways may share a segment's nodes, and then have the same change.
        Set<ChangedMap.Change> changes = new TreeSet<>(
                Comparator.comparingLong(ChangedMap.Change::first).thenComparingLong(ChangedMap.Change::second));
        read(() -> {
            state().forEach(changes::add);
            return changes;
        });

        for (ChangedMap.Change change : changes) {
            if (places.isGrid()) visitor.setCost((int) change.first(), (int) change.second(), (int) change.value());
            else if (file.has(Section.ROAD_POINTS)) visitor.setSpeed(change.first(), change.second(), change.value());
            else if (Double.isInfinite(change.value())) visitor.closeArc(change.first(), change.second());
            else visitor.setWeight(change.first(), change.second(), change.value());
        }
    }

    /**
     * {@return the {@link RouteIndex#cost} of a cell with these changes, which is 0 if it is blocked or outside}
     *
     * @param node any node
     * @throws UnsupportedOperationException on a graph
     */
    public int cost(int node) {
        return read(() -> costOf(grid(), node));
    }

    /**
     * {@return the {@link RouteIndex#nearestOpen} cell with these changes}
     *
     * @param node any node
     * @param within how far to look: in cells, in a straight line between centres
     * @throws IllegalArgumentException if that is negative
     * @throws UnsupportedOperationException on a graph
     */
    public int nearestOpen(int node, int within) {
        RouteIndex.requireDistance(within);
        return read(() -> {
            ChangedGrid grid = grid();
            return places.contains(node)
                    ? places.snap(node, within, cell -> costOf(grid, cell) != CostMap.BLOCKED)
                    : node;
        });
    }

    /**
     * {@return a copy that never changes, for other threads while this one goes on changing} It takes time in proportion
     * to the changes. Its methods that would change it throw an {@link UnsupportedOperationException}.
     */
    public Overlay snapshot() {
        return isSnapshot ? this : new Overlay(file, places, readers, unchanged, read(() -> state().copy()), true);
    }

    /** Begins a query of a router on this file. The caller must {@linkplain ChangedRoutes#end end} it. */
    void begin(IndexFile queried, ChangedRoutes routes) {
        if (queried != file) throw new IllegalArgumentException("the overlay belongs to another index");
        routes.begin(lock, current);
    }

    private ChangedMap state() {
        if (failure != null)
            throw new IllegalStateException("a change to this overlay was cut short; clear it", failure);
        return state;
    }

    private BuilderAccess.FrozenOverlay frozenState() {
        return new BuilderAccess.FrozenOverlay(snapshot().state, file.contents().header());
    }

    private int costOf(ChangedGrid grid, int node) {
        return places.contains(node) ? grid.cells().cost(node) : CostMap.BLOCKED;
    }

    private ChangedGrid grid() {
        if (state() instanceof ChangedGrid grid) return grid;
        throw Places.noCells();
    }

    private void change(Runnable change) {
        if (isSnapshot) throw new UnsupportedOperationException("a snapshot never changes");
        long stamp = lock.writeLock();
        try {
            readers.read(() -> {
                change.run();
                return this;
            });
        } catch (Error e) {
            failure = e;
            throw e;
        } finally {
            lock.unlockWrite(stamp);
        }
    }

    private <T> T read(Supplier<T> lookUp) {
        long stamp = lock.readLock();
        try {
            return readers.read(lookUp);
        } finally {
            lock.unlockRead(stamp);
        }
    }
}
