package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.map.changed.Openings;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.bound.LandmarkBounds;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds on the way from a cell to the target on a changed grid: the greater of the octile distance and the
 * {@link LandmarkBounds}. A change that blocks a cell or raises its cost makes no path lighter, so the file's landmarks
 * still hold. A path through the {@link Openings} may beat them, and is bounded by the octile distance over their box
 * instead.
 *
 * <p>Hub labels would give exact distances, but a corner's label covers only the paths that graze that corner,
 * and so can overestimate.
 */
final class GridHeuristic {
    private final Places places;
    private final Nodes nodes;
    private final Connector connector;
    private final @Nullable LandmarkBounds landmarks;
    private final Freespace freespace;
    private final Seeds seeds = new Seeds();

    /** From the file's weights to those of the search. It is a little low, since each has its own ratio for √2. */
    private final double scale;

    private int target;
    private long directFactor;
    private boolean isAimed;

    GridHeuristic(
            Places places, Nodes nodes, Connector connector, @Nullable LandmarkBounds landmarks, Freespace freespace) {
        this.places = places;
        this.nodes = nodes;
        this.connector = connector;
        this.landmarks = landmarks;
        this.freespace = freespace;
        Metric built = places.metric();
        Metric own = freespace.metric();
        scale = (1 - 1e-12)
                * own.divisor()
                / built.divisor()
                * Math.min((double) own.straight() / built.straight(), (double) own.diagonal() / built.diagonal());
    }

    void aimAt(int target) {
        this.target = target;
        isAimed = landmarks != null && places.isOpen(target);
        if (landmarks == null || !isAimed) return;
        directFactor = freespace.metric().divisor() * places.costs().of(target);
        connector.connect(target, seeds);
        seeds.resolve(nodes);
        landmarks.aimAt(seeds);
    }

    /**
     * At least the bound that is known already.
     *
     * @param floor another bound. It only saves work here, since it would give most cells the same key
     */
    long from(int cell, long known, long floor, Openings openings) {
        long straight = freespace.weight(cell, target);
        long least = Math.max(known, factor(openings) * straight);
        if (landmarks == null || !isAimed || !nodes.standsAt(cell)) return least;
        long bound = Math.min((long) (scale * landmarks.from(nodes.at(cell))), overOpenings(cell, target, openings));
        if (bound <= least) return least;
        // Landmarks know only the paths over seeds, but there is no direct one where the bound so far is heavier.
        boolean mayBeDirect = !openings.isEmpty() || Math.max(known, floor) <= directFactor * straight;
        return mayBeDirect && connector.direct(cell, target) != Connector.NO_WAY ? least : bound;
    }

    /** No path between two cells that gains from an opening weighs less. */
    long overOpenings(int from, int to, Openings openings) {
        if (openings.isEmpty()) return Metric.INFINITE;
        return factor(openings) * (openings.weightFrom(from, freespace) + openings.weightFrom(to, freespace));
    }

    private long factor(Openings openings) {
        return freespace.metric().divisor() * openings.leastCost();
    }
}
