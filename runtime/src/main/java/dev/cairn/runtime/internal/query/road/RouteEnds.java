package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.Routes;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides where the two ends of a route on roads are. They stay on their nearest roads if a route joins those.
 * Otherwise they move, as little as they must, to roads of the {@linkplain Snapping mainland}. It serves one call.
 */
public record RouteEnds(Snapping snapping, Roads roads, Routes graph, RoadQuery query) {
    private static final double FAR_METRES = 250;

    /** A start and an end, by their positions among the choices. */
    record Pair(int start, int end) {}

    /** The ends that a route has. */
    public record Settled(Snap start, Snap end) {}

    interface Times {
        double millis(int start, int end);
    }

    List<Snap> choices(Snap snap) {
        return snapping.choices(roads, snap);
    }

    public Optional<Settled> settle(Snap from, Snap to) {
        List<Snap> starts = choices(from);
        List<Snap> ends = choices(to);
        Pair pair = choose(
                starts,
                ends,
                (start, end) ->
                        millis(starts.get(start).asStart(), ends.get(end).asEnd()));
        return pair == null
                ? Optional.empty()
                : Optional.of(new Settled(starts.get(pair.start()), ends.get(pair.end())));
    }

    /** Where a search for all that is in reach begins: on the nearest road, unless that is cut off from the mainland in this direction. */
    public Snap settle(Snap place, Travel travel) {
        List<Snap> choices = choices(place);
        if (choices.isEmpty()) return place;
        Snap nearest = choices.get(0);
        Snap joined = choices.get(choices.size() - 1);
        if (choices.size() == 1) return nearest;
        double between = travel == Travel.FORWARD
                ? millis(nearest.asStart(), joined.asEnd())
                : millis(joined.asStart(), nearest.asEnd());
        return Double.isFinite(between) ? nearest : joined;
    }

    /** The pair with a route that is moved least, if there is one. */
    @Nullable
    static Pair choose(List<Snap> starts, List<Snap> ends, Times times) {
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
        return best == null || isAnotherTrip(starts.get(0), ends.get(0), starts.get(best.start()), ends.get(best.end()))
                ? null
                : best;
    }

    /** Where both ends would move far, and farther than they are apart, the route would be between other places. */
    private static boolean isAnotherTrip(Snap from, Snap to, Snap start, Snap end) {
        double least = Math.min(start.metres() - from.metres(), end.metres() - to.metres());
        return least > FAR_METRES && least > Globe.metres(from.point(), to.point());
    }

    public double millis(RoadPosition from, RoadPosition to) {
        return query.millis(roads, graph, from, to);
    }
}
