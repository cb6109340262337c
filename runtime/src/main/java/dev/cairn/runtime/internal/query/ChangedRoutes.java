package dev.cairn.runtime.internal.query;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.ChangedGrid;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.changed.ChangedRoads;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.road.EdgeMetres;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.matrix.Matrix;
import dev.cairn.runtime.internal.query.overlay.IndexPaths;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.overlay.graph.GraphOverlayQuery;
import dev.cairn.runtime.internal.query.overlay.grid.GridOverlayQuery;
import dev.cairn.runtime.internal.query.reach.MovedEnds;
import dev.cairn.runtime.internal.query.reach.OneToAll;
import dev.cairn.runtime.internal.query.reach.Probe;
import dev.cairn.runtime.internal.query.reach.SnapCells;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A router's searches that step over the map itself rather than the hierarchy: routes under an overlay, reach, and ends
 * that move. They run on a {@link ChangedMap}, which is an empty one if the query has no overlay. Each search is made
 * when it is first needed. It holds an overlay only from {@link #begin} to {@link #end}.
 */
public final class ChangedRoutes implements Routes, Probe {
    private final Stages stages;
    private final Places places;
    private final QueryWatch watch = new QueryWatch();
    private final StampedLock neverLocked = new StampedLock();
    private final @Nullable GridOverlayQuery onGrid;
    private final @Nullable GraphOverlayQuery onGraph;
    private final PathBuffer scratch = new PathBuffer();
    private final SnapCells snapped;
    private @Nullable ChangedMap asBuilt;
    private @Nullable ChangedMap changed;
    private @Nullable MovedEnds movedEnds;
    private @Nullable OneToAll oneToAll;

    ChangedRoutes(Stages stages, IndexPaths index) {
        this.stages = stages;
        places = stages.places();
        snapped = new SnapCells(places, this::isOpen);
        onGrid = places.isGrid() ? stages.gridOverlayQuery(index, watch) : null;
        onGraph = places.isGrid() ? null : stages.graphOverlayQuery(index, watch);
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

    @Override
    public long path(Seeds source, Seeds target, PathBuffer path) {
        long weight = requireNonNull(onGraph).find(ChangedGraph.of(requireNonNull(changed)), source, target, path);
        // Even an arc that weighs as it did may now stand for the road beside its own.
        path.onRoads().clear();
        return weight;
    }

    @Override
    public long weight(Seeds source, Seeds target) {
        return path(source, target, scratch);
    }

    /** Here too each pair is a query. */
    @Override
    public void fill(Matrix matrix) {
        for (int source = 0; source < matrix.sources(); source++) {
            for (int target = 0; target < matrix.targets(); target++) {
                watch.check();
                matrix.set(source, target, weight(matrix.source(source), matrix.target(target)), EdgeMetres.UNKNOWN);
            }
        }
    }

    /** Made on first use. */
    public MovedEnds movedEnds() {
        if (movedEnds == null) movedEnds = new MovedEnds(places, this::isOpen, this, watch);
        return movedEnds;
    }

    /** Also made on first use. */
    public OneToAll oneToAll() {
        if (oneToAll == null) oneToAll = OneToAll.over(places);
        return oneToAll;
    }

    /** Adds a place on the map to the {@link #oneToAll}, or the cells that it snaps to. Returns whether there is one. */
    public boolean addSource(int place, int snap) {
        snapped.list(place, snap);
        for (int i = 0; i < snapped.size(); i++) oneToAll().add(snapped.get(i));
        return snapped.size() > 0;
    }

    /** Takes the {@link #oneToAll} to its next place, which can be trusted if this returns true. */
    public boolean advanceOneToAll() {
        boolean hasNext = oneToAll().advance(requireNonNull(changed));
        watch.check();
        return hasNext;
    }

    private double find(int from, int to, Headings headings, PathBuffer path, boolean withPath) {
        if (onGrid != null) return onGrid.find(cells(), from, to, headings, path, withPath);
        return requireNonNull(onGraph).find(ChangedGraph.of(requireNonNull(changed)), from, to, path);
    }
}
