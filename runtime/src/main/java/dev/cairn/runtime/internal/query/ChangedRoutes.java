package dev.cairn.runtime.internal.query;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.ChangedGrid;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.changed.ChangedRoads;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.query.overlay.IndexPaths;
import dev.cairn.runtime.internal.query.overlay.Watch;
import dev.cairn.runtime.internal.query.overlay.graph.GraphDetours;
import dev.cairn.runtime.internal.query.overlay.grid.GridDetours;
import dev.cairn.runtime.internal.query.reach.MovedEnds;
import dev.cairn.runtime.internal.query.reach.NearestOpen;
import dev.cairn.runtime.internal.query.reach.Probe;
import dev.cairn.runtime.internal.query.reach.Spread;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One router's answers that step over the map itself, as an overlay has changed it or as it was built. It holds an
 * overlay only from {@link #begin} to {@link #end}.
 */
public final class ChangedRoutes implements Routes, Probe {
    private final Stages stages;
    private final Places places;
    private final Watch watch = new Watch();
    private final StampedLock neverLocked = new StampedLock();
    private final @Nullable GridDetours onGrid;
    private final @Nullable GraphDetours onGraph;
    private final PathBuffer scratch = new PathBuffer();
    private final NearestOpen snapped;
    private @Nullable ChangedMap asBuilt;
    private @Nullable ChangedMap changed;
    private @Nullable MovedEnds movedEnds;
    private @Nullable Spread spread;

    ChangedRoutes(Stages stages, IndexPaths index) {
        this.stages = stages;
        places = stages.places();
        snapped = new NearestOpen(places, this::isOpen);
        onGrid = places.isGrid() ? stages.gridDetours(index, watch) : null;
        onGraph = places.isGrid() ? null : stages.graphDetours(index, watch);
    }

    /** The state must be asked for after the lock is first looked at, since a change may replace it. */
    public void begin(StampedLock lock, Supplier<ChangedMap> state) {
        watch.begin(lock, true);
        changed = state.get();
    }

    /** The same with no overlay. */
    public void beginAsBuilt(boolean isInterruptible) {
        watch.begin(neverLocked, isInterruptible);
        if (asBuilt == null) asBuilt = stages.asBuilt();
        changed = asBuilt;
    }

    /** Throws if the overlay has changed since {@link #begin}. Call it whether or not the query failed. */
    public void requireUnchanged() {
        watch.requireUnchanged();
    }

    public void end() {
        changed = null;
    }

    @Override
    public boolean isOpen(int place) {
        return !(changed instanceof ChangedGrid grid) || grid.cells().cost(place) != CostMap.BLOCKED;
    }

    /** The roads with their new times. */
    public Roads roads() {
        return ((ChangedRoads) requireNonNull(changed)).roads();
    }

    public ChangedCells cells() {
        return ((ChangedGrid) requireNonNull(changed)).cells();
    }

    @Override
    public double length(int from, int to) {
        return find(from, to, Headings.FREE, scratch, false);
    }

    @Override
    public int effort() {
        return requireNonNull(onGrid).effort();
    }

    @Override
    public double route(int from, int to, Headings headings, PathBuffer path) {
        return find(from, to, headings, path, true);
    }

    /** A whole query, for one whose turns the index cannot vouch for. */
    double routeAsBuilt(int from, int to, Headings headings, PathBuffer path) {
        beginAsBuilt(false);
        return route(from, to, headings, path);
    }

    /** Each pair is a query. */
    @Override
    public void lengths(int[] sources, int[] targets, double[] into) {
        int pair = 0;
        for (int from : sources) {
            for (int to : targets) {
                watch.check();
                boolean areOpen = places.contains(from) && places.contains(to) && isOpen(from) && isOpen(to);
                into[pair++] = areOpen ? length(from, to) : Double.POSITIVE_INFINITY;
            }
        }
    }

    /** Made on first use. */
    public MovedEnds movedEnds() {
        if (movedEnds == null) movedEnds = new MovedEnds(places, this::isOpen, this, watch);
        return movedEnds;
    }

    /** Also made on first use. */
    public Spread spread() {
        if (spread == null) spread = Spread.over(places);
        return spread;
    }

    /** Adds a place on the map to the {@link #spread}, or the cells that it snaps to. Returns whether there is one. */
    public boolean spreadFrom(int place, int snap) {
        snapped.list(place, snap);
        for (int i = 0; i < snapped.size(); i++) spread().add(snapped.get(i));
        return snapped.size() > 0;
    }

    /** Takes the {@link #spread} to its next place, which can be trusted if this returns true. */
    public boolean advanceSpread() {
        boolean hasNext = spread().advance(requireNonNull(changed));
        watch.check();
        return hasNext;
    }

    private double find(int from, int to, Headings headings, PathBuffer path, boolean withPath) {
        if (onGrid != null) return onGrid.find(cells(), from, to, headings, path, withPath);
        return requireNonNull(onGraph).find(ChangedGraph.of(requireNonNull(changed)), from, to, path);
    }
}
