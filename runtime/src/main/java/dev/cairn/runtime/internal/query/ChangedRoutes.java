package dev.cairn.runtime.internal.query;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.map.changed.Changed;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.ChangedGrid;
import dev.cairn.runtime.internal.map.changed.ChangedRoads;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.query.overlay.IndexPaths;
import dev.cairn.runtime.internal.query.overlay.Watch;
import dev.cairn.runtime.internal.query.overlay.graph.GraphDetours;
import dev.cairn.runtime.internal.query.overlay.grid.GridDetours;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One router's answers with an overlay. It holds the overlay only from {@link #begin} to {@link #end}. */
public final class ChangedRoutes implements Routes {
    private final Places places;
    private final Watch watch = new Watch();
    private final @Nullable GridDetours onGrid;
    private final @Nullable GraphDetours onGraph;
    private final PathBuffer scratch = new PathBuffer();
    private @Nullable Changed changed;

    ChangedRoutes(Stages stages, IndexPaths index) {
        places = stages.places();
        onGrid = places.isGrid() ? stages.gridDetours(index, watch) : null;
        onGraph = places.isGrid() ? null : stages.graphDetours(index, watch);
    }

    /** The state must be asked for after the lock is first looked at, since a change may replace it. */
    public void begin(StampedLock lock, Supplier<Changed> state) {
        watch.begin(lock);
        changed = state.get();
    }

    /** Throws if the overlay has changed since {@link #begin}. Call it whether or not the query failed. */
    public void end() {
        changed = null;
        watch.requireUnchanged();
    }

    @Override
    public boolean isOpen(int place) {
        return !(changed instanceof ChangedGrid grid) || grid.cells().cost(place) != CostMap.BLOCKED;
    }

    /** The roads with their new times. */
    public Roads roads() {
        return ((ChangedRoads) requireNonNull(changed)).roads();
    }

    @Override
    public double length(int from, int to) {
        return find(from, to, scratch, false);
    }

    @Override
    public double route(int from, int to, PathBuffer path) {
        return find(from, to, path, true);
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

    private double find(int from, int to, PathBuffer path, boolean withPath) {
        if (changed instanceof ChangedGrid grid)
            return requireNonNull(onGrid).find(grid.cells(), from, to, path, withPath);
        ChangedGraph graph =
                changed instanceof ChangedRoads roads ? roads.graph() : (ChangedGraph) requireNonNull(changed);
        return requireNonNull(onGraph).find(graph, from, to, path);
    }
}
