package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.map.changed.Openings;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.bound.LandmarkBounds;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds on the way from a jump point to the target on a changed grid: the greater of the octile distance and the
 * {@link LandmarkBounds}. A change that blocks a cell or raises its cost makes no path lighter, so the file's landmarks
 * still hold. A path through the {@link Openings} may beat them, and is bounded by the {@link Shortcuts} instead.
 *
 * <p>Hub labels would give exact distances, but a corner's label covers only the paths that graze that corner,
 * and so can overestimate.
 */
final class GridHeuristic {
    private final Places places;
    private final Nodes nodes;
    private final Connector connector;
    private final @Nullable Guide guide;
    private final Freespace freespace;
    private final Seeds seeds = new Seeds();

    /** From the file's weights to those of the search. */
    private final double scale;

    private int target;
    private long directFactor;
    private boolean isAimed;

    /** The landmarks, and what mends their bounds past the openings. The caller aims the shortcuts. */
    record Guide(LandmarkBounds landmarks, Shortcuts shortcuts) {}

    GridHeuristic(Places places, Nodes nodes, Connector connector, @Nullable Guide guide, Freespace freespace) {
        this.places = places;
        this.nodes = nodes;
        this.connector = connector;
        this.guide = guide;
        this.freespace = freespace;
        scale = places.metric().leastRatioTo(freespace.metric());
    }

    void aimAt(int target) {
        this.target = target;
        isAimed = guide != null && places.isOpen(target);
        if (guide == null || !isAimed) return;
        directFactor = freespace.metric().divisor() * places.costs().of(target);
        connector.connect(target, seeds);
        seeds.resolve(nodes);
        guide.landmarks().aimAt(seeds);
    }

    /**
     * At least the bound that is known already.
     *
     * @param floor another bound. It only saves work here, since it would give most cells the same key
     */
    long from(int cell, long known, long floor, Openings openings) {
        long straight = freespace.weight(cell, target);
        long least = Math.max(known, openings.leastBetween(cell, target));
        if (guide == null || !isAimed || !nodes.standsAt(cell)) return least;
        int node = nodes.at(cell);
        long bound = (long) (scale * guide.landmarks().from(node));
        if (bound > least && !openings.isEmpty()) bound = guide.shortcuts().from(node, cell, bound, openings);
        if (bound <= least) return least;
        // Landmarks know only the paths over seeds, but there is no direct one where the bound so far is heavier.
        boolean mayBeDirect = !openings.isEmpty() || Math.max(known, floor) <= directFactor * straight;
        return mayBeDirect && connector.direct(cell, target) != Connector.NO_WAY ? least : bound;
    }
}
