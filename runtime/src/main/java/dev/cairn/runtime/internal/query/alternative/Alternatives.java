package dev.cairn.runtime.internal.query.alternative;

import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Via;
import dev.cairn.runtime.internal.query.Query;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.road.RoadPath;
import dev.cairn.runtime.internal.query.road.RouteEnds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.agrona.collections.IntHashSet;

/**
 * Finds alternatives to the quickest route. Each is the quickest route over one of the {@link ViaCandidates}, if that is
 * <em>admissible</em>: it has a bounded stretch, shares little with those before it, and is locally optimal. Trying a
 * candidate costs three queries. It serves one call.
 */
public final class Alternatives {
    /** Around its via, a route must be the quickest for this share of its detour to either side: the T-test. */
    private static final double LOCAL_SHARE = 0.25;

    /** Two ways of adding up one route's time differ by less. */
    private static final double SAME_MILLIS = 1;

    private static final int MOST_TRIED = 24;

    private final RouteEnds ends;
    private final RoadPosition from;
    private final RoadPosition to;
    private final RoadPath quickest = new RoadPath();

    /** The directed roads of each route so far, the quickest first. */
    private final List<IntHashSet> taken = new ArrayList<>();

    /** The nodes of the routes that have been tried, which as vias would mostly give the same again. */
    private final IntHashSet passed = new IntHashSet();

    public Alternatives(RouteEnds ends, RoadPosition from, RoadPosition to) {
        this.ends = ends;
        this.from = from;
        this.to = to;
    }

    /** Up to so many, the quicker first. */
    public List<RoadPath> find(Query index, int count) {
        List<RoadPath> found = new ArrayList<>();
        double millis = count > 0 ? ends.query().route(ends.roads(), ends.graph(), from, to, quickest) : 0;
        if (millis == 0 || Double.isInfinite(millis)) return found;
        taken.add(directedRoads(quickest));
        int tried = 0;
        for (Via via : new ViaCandidates(ends, index, quickest, from, to).bestFirst(taken.get(0))) {
            if (found.size() == count || tried == MOST_TRIED) break;
            if (!via.isRoad() && passed.contains(via.head())) continue;
            QueryWatch.checkInterrupt();
            tried++;
            attempt(via).ifPresent(found::add);
        }
        found.sort(Comparator.comparingDouble(RoadPath::millis));
        return found;
    }

    private Optional<RoadPath> attempt(Via via) {
        RoadPath path = new RoadPath();
        double toVia = ends.query().routeOver(via, ends.roads(), ends.graph(), from, to, path);
        if (Double.isInfinite(toVia)) return Optional.empty();
        for (int part = 1; part < path.parts(); part++) passed.add(path.node(part));
        double shared = sharedMillis(path, taken.get(0));
        boolean isAdmissible =
                taken.stream().allMatch(other -> Bounds.allowSharing(sharedMillis(path, other) / quickest.millis()))
                        && Bounds.allowStretch(path.millis() / quickest.millis(), shared / quickest.millis())
                        && !doublesBack(path)
                        && repeatedPoints(path) <= repeatedPoints(quickest)
                        && isQuickestAround(path, toVia, LOCAL_SHARE * (path.millis() - shared));
        if (!isAdmissible) return Optional.empty();
        taken.add(directedRoads(path));
        return Optional.of(path);
    }

    private static IntHashSet directedRoads(RoadPath path) {
        IntHashSet roads = new IntHashSet();
        for (int part = 0; part < path.parts(); part++) roads.add(path.directedRoad(part));
        return roads;
    }

    private static double sharedMillis(RoadPath path, IntHashSet other) {
        double millis = 0;
        for (int part = 0; part < path.parts(); part++) {
            if (other.contains(path.directedRoad(part))) millis += path.millisOfPart(part);
        }
        return millis;
    }

    /** Whether it takes a road in both directions, unless the rules make the quickest route do that too. */
    private boolean doublesBack(RoadPath path) {
        IntHashSet own = directedRoads(path);
        IntHashSet needed = taken.get(0);
        return IntStream.range(0, path.parts())
                .map(path::directedRoad)
                .anyMatch(directed -> own.contains(directed ^ 1) && !needed.contains(directed));
    }

    /** It has some only if it goes round a loop. */
    private static long repeatedPoints(RoadPath path) {
        return path.size()
                - IntStream.range(0, path.size())
                        .mapToLong(path::point)
                        .distinct()
                        .count();
    }

    private boolean isQuickestAround(RoadPath path, double middle, double reach) {
        RoadPath.Moment first =
                middle <= reach ? new RoadPath.Moment(from, 0) : path.at(ends.roads(), middle - reach, to);
        RoadPath.Moment last = path.at(ends.roads(), middle + reach, to);
        return ends.millis(first.position(), last.position()) > last.millis() - first.millis() - SAME_MILLIS;
    }
}
