package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.map.road.RoadPosition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides where the stops of a trip with several are, by dynamic programming over the roads that each may be on and the
 * direction in which it is passed. The least movement comes first, then the fewest stops that the trip must turn round
 * at, and then the time.
 */
public record TripStops(RouteEnds ends, boolean mayTurnRound) {
    private static final Comparator<Visit> BEST_FIRST = Comparator.comparingDouble(Visit::moved)
            .thenComparingInt(Visit::turns)
            .thenComparingDouble(Visit::millis);

    /** The best way to one choice of a stop. */
    private record Visit(
            Snap stop,
            double moved,
            int turns,
            double millis,
            @Nullable Visit before) {
        Visit after(Visit earlier, double between) {
            return new Visit(stop, earlier.moved + moved, earlier.turns + turns, earlier.millis + between, earlier);
        }
    }

    /** The stops as they are to be passed, or none if no route leads through them all. */
    public List<Snap> settle(List<Snap> stops, Runnable checkpoint) {
        List<Visit> reached = visits(ends.choices(stops.get(0)), false);
        for (int i = 1; i < stops.size() && !reached.isEmpty(); i++) {
            checkpoint.run();
            List<Snap> choices = ends.choices(stops.get(i));
            boolean isVia = i + 1 < stops.size();
            if (choices.size() > 1
                    && ends.settle(stops.get(i - 1), stops.get(i)).isEmpty()) return List.of();

            reached = extend(reached, visits(choices, isVia && !mayTurnRound));
        }
        Deque<Snap> settled = new ArrayDeque<>();
        for (Visit visit = reached.stream().min(BEST_FIRST).orElse(null); visit != null; visit = visit.before())
            settled.push(visit.stop());
        return List.copyOf(settled);
    }

    /** A junction is a place to turn at for any route, so a stop on one has no direction. */
    private List<Visit> visits(List<Snap> choices, boolean goesStraight) {
        List<Visit> visits = new ArrayList<>();
        for (Snap choice : choices) {
            boolean hasSides =
                    goesStraight && choice.asStart().isFree() && !ends.roads().isAtJunction(choice.asStart());
            visits.add(new Visit(choice.fixed(), choice.metres(), hasSides ? 1 : 0, 0, null));
            if (!hasSides) continue;
            for (int direction : new int[] {RoadPosition.FORWARD, RoadPosition.BACKWARD})
                visits.add(new Visit(choice.facing(direction), choice.metres(), 0, 0, null));
        }
        return visits;
    }

    private List<Visit> extend(List<Visit> reached, List<Visit> next) {
        RoadMatrix matrix = RoadMatrix.of(
                ends,
                reached.stream().map(visit -> visit.stop().asStart()).toList(),
                next.stream().map(visit -> visit.stop().asEnd()).toList(),
                false);
        return IntStream.range(0, next.size())
                .mapToObj(to -> IntStream.range(0, reached.size())
                        .mapToObj(from -> next.get(to).after(reached.get(from), matrix.millis(from, to)))
                        .filter(visit -> Double.isFinite(visit.millis()))
                        .min(BEST_FIRST))
                .flatMap(Optional::stream)
                .toList();
    }
}
