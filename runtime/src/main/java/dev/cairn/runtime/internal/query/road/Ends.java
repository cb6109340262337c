package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.Routes;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Settles where the ends of routes are. They stay on their nearest roads if a route joins those, and otherwise move as
 * little as they must. It serves one call.
 */
public record Ends(Snapping snapping, Roads roads, Routes graph, RoadQuery query) {
    /** A start and an end, by their positions among the choices. */
    record Pair(int start, int end) {}

    /** The ends that a route has. */
    public record Settled(Snap start, Snap end) {}

    interface Times {
        double millis(int start, int end);
    }

    List<Snap> starts(Snap snap) {
        return snapping.choices(roads, snap, Travel.FORWARD);
    }

    List<Snap> ends(Snap snap) {
        return snapping.choices(roads, snap, Travel.BACKWARD);
    }

    public Optional<Settled> settle(Snap from, Snap to) {
        List<Snap> starts = starts(from);
        List<Snap> ends = ends(to);
        Pair pair = choose(
                starts,
                ends,
                (start, end) ->
                        millis(starts.get(start).asStart(), ends.get(end).asEnd()));
        return pair == null
                ? Optional.empty()
                : Optional.of(new Settled(starts.get(pair.start()), ends.get(pair.end())));
    }

    /** The pair with a route that is moved least, if there is one. */
    @Nullable
    Pair choose(List<Snap> starts, List<Snap> ends, Times times) {
        Pair best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < starts.size(); start++) {
            for (int end = 0; end < ends.size(); end++) {
                double moved = starts.get(start).metres() + ends.get(end).metres();
                if (moved >= least || Double.isInfinite(times.millis(start, end))) continue;
                best = new Pair(start, end);
                least = moved;
            }
        }
        return best != null && !best.equals(new Pair(0, 0)) && areOnOneIsland(starts, ends) ? null : best;
    }

    /** Two places on one cut-off street, the wrong way round, have no route; one between other roads would be no answer. */
    boolean areOnOneIsland(List<Snap> starts, List<Snap> ends) {
        return starts.size() > 1
                && ends.size() > 1
                && Double.isFinite(millis(
                        ends.get(0).asStart().facing(RoadPosition.BOTH),
                        starts.get(0).asEnd().facing(RoadPosition.BOTH)));
    }

    double millis(RoadPosition from, RoadPosition to) {
        return query.millis(roads, graph, from, to);
    }
}
