package dev.cairn.runtime.internal.query.reach;

import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import java.util.function.IntPredicate;

/**
 * Moves the ends of a query on a grid that has no route as it was asked. A blocked end <em>snaps</em> to one of its
 * {@link SnapCells}. If there is still no route, and the request allows it, the route <em>falls short</em>, and ends at
 * the {@link NearestReachable} cell. It belongs to one router.
 */
public final class MovedEnds {

    private final GridShape shape;
    private final Probe probe;
    private final NearestReachable nearest;
    private final SnapCells starts;
    private final SnapCells targets;
    private double length;

    private int from;
    private int to;
    private boolean fallsShort;

    public MovedEnds(Places places, IntPredicate isOpen, Probe probe, QueryWatch watch) {
        starts = new SnapCells(places, isOpen);
        targets = new SnapCells(places, isOpen);
        this.probe = probe;
        shape = places.freespace().shape();
        nearest = new NearestReachable(shape, probe, watch);
    }

    /**
     * Returns whether the new ends have a route. A blocked end first moves up to {@code snap} cells, and then, if it
     * {@code mayFallShort}, the target moves as far as it must.
     */
    public boolean move(ChangedCells map, int askedFrom, int askedTo, int snap, boolean mayFallShort) {
        from = starts.list(askedFrom, snap);
        to = targets.list(askedTo, snap);
        fallsShort = false;
        if ((from != askedFrom || to != askedTo) && pickJoinedPair(mayFallShort)) return true;
        fallsShort = mayFallShort && starts.size() > 0;
        if (fallsShort) approach(map, askedTo);
        return fallsShort;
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

    /** Takes the first pair that has a route, or with {@code wantsShortest} the one whose route is shortest. */
    private boolean pickJoinedPair(boolean wantsShortest) {
        length = Double.POSITIVE_INFINITY;
        for (int i = 0; i < starts.size(); i++) {
            for (int j = 0; j < targets.size() && (wantsShortest || Double.isInfinite(length)); j++)
                offer(starts.get(i), targets.get(j));
        }
        return Double.isFinite(length);
    }

    private void offer(int start, int end) {
        double offered = probe.length(start, end);
        if (offered >= length) return;
        length = offered;
        from = start;
        to = end;
    }

    /** Of the starts, it takes the one that gets nearest to the target, and of those the one whose route is shortest. */
    private void approach(ChangedCells map, int target) {
        for (int i = 0; i < starts.size(); i++) {
            int end = nearest.find(map, starts.get(i), target);
            long gain = i == 0 ? 1 : shape.squaredDistance(to, target) - shape.squaredDistance(end, target);
            if (gain > 0) length = Double.POSITIVE_INFINITY;
            if (gain >= 0) offer(starts.get(i), end);
        }
    }
}
