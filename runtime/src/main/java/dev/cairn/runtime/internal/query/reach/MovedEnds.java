package dev.cairn.runtime.internal.query.reach;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.query.overlay.Watch;
import java.util.function.IntPredicate;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Moves the ends of a query on a grid that has no route as it was asked: off blocked cells, or short of the target. Reused. */
public final class MovedEnds {
    private final Places places;
    private final GridShape shape;
    private final Probe probe;
    private final NearestReachable nearest;
    private final IntArrayList starts = new IntArrayList();
    private final IntArrayList targets = new IntArrayList();
    private @Nullable ChangedCells cells;
    private final IntPredicate opens = this::isOpen;
    private int from;
    private int to;
    private boolean fallsShort;

    public MovedEnds(Places places, Probe probe, Watch watch) {
        this.places = places;
        this.probe = probe;
        shape = places.freespace().shape();
        nearest = new NearestReachable(shape, probe, watch);
    }

    /**
     * Returns whether the new ends have a route. A blocked end first moves up to {@code snap} cells, and then, if it
     * {@code mayFallShort}, the target moves as far as it must.
     */
    public boolean move(ChangedCells map, int askedFrom, int askedTo, int snap, boolean mayFallShort) {
        cells = map;
        try {
            from = listNearestOpen(askedFrom, snap, starts);
            to = listNearestOpen(askedTo, snap, targets);
            fallsShort = false;
            if ((from != askedFrom || to != askedTo) && pickJoinedPair()) return true;
            fallsShort = mayFallShort && !starts.isEmpty();
            if (fallsShort) approach(map, askedTo);
            return fallsShort;
        } finally {
            cells = null;
        }
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    /** Whether {@link #to} is merely the nearest reachable cell. */
    public boolean fallsShort() {
        return fallsShort;
    }

    private boolean isOpen(int cell) {
        return requireNonNull(cells).cost(cell) != CostMap.BLOCKED;
    }

    /** Lists all that are equally near, and returns the first, or the cell itself if there is none. */
    private int listNearestOpen(int cell, int within, IntArrayList into) {
        into.clear();
        int first = places.nearest(cell, within, opens);
        if (!isOpen(first)) return cell;
        into.addInt(first);
        long squared = shape.squaredDistance(cell, first);
        for (int reach = (int) Math.sqrt((double) squared), dy = -reach; dy <= reach; dy++) {
            int dx = (int) Math.sqrt((double) (squared - (long) dy * dy));
            if ((long) dx * dx + (long) dy * dy != squared) continue;
            addIfOpen(shape.x(cell) - dx, shape.y(cell) + dy, into);
            addIfOpen(shape.x(cell) + dx, shape.y(cell) + dy, into);
        }
        return first;
    }

    private void addIfOpen(int x, int y, IntArrayList into) {
        int cell = shape.cell(x, y);
        if (shape.contains(x, y) && isOpen(cell) && !into.containsInt(cell)) into.addInt(cell);
    }

    private boolean pickJoinedPair() {
        for (int i = 0; i < starts.size(); i++) {
            for (int j = 0; j < targets.size(); j++) {
                if (Double.isInfinite(probe.length(starts.getInt(i), targets.getInt(j)))) continue;
                from = starts.getInt(i);
                to = targets.getInt(j);
                return true;
            }
        }
        return false;
    }

    private void approach(ChangedCells map, int target) {
        for (int i = 0; i < starts.size(); i++) {
            int end = nearest.find(map, starts.getInt(i), target);
            if (i > 0 && shape.squaredDistance(end, target) >= shape.squaredDistance(to, target)) continue;
            from = starts.getInt(i);
            to = end;
        }
    }
}
