package dev.cairn.runtime.internal.query.isochrone;

import dev.cairn.runtime.internal.collect.PagedMap;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.ChangedRoutes;
import dev.cairn.runtime.internal.query.road.RouteEnds;
import java.util.List;

/**
 * What is within some time of some positions on roads, by Dijkstra's algorithm on the graph itself. A sweep of the
 * hierarchy would read the whole map, where this reads only what it reaches. It belongs to one router.
 */
public final class Isochrone {
    private final int fractionBits;
    private final PagedMap shownJunctions = new PagedMap();
    private final ReachedRoads reached;
    private Travel travel = Travel.FORWARD;
    private double limit;
    private List<RoadPosition> places = List.of();

    public interface JunctionVisitor {
        /** Returns whether to go on. */
        boolean visit(long point, double millis);
    }

    public Isochrone(IndexFile file) {
        fractionBits = Metric.fractionBits(file);
        reached = new ReachedRoads(fractionBits);
    }

    /** Begins a search, which one of the other two methods then makes. */
    public void start(ChangedRoutes map, RouteEnds ends, List<RoadPosition> from, Travel way, double millis) {
        places = from;
        travel = way;
        limit = millis;
        map.startReach(travel, Double.POSITIVE_INFINITY);
        for (RoadPosition place : places) map.addSources(ends.query().seeds(ends.roads(), place, travel));
    }

    private boolean advance(ChangedRoutes map) {
        return map.advanceReach() && millis(map) <= limit;
    }

    private double millis(ChangedRoutes map) {
        return (double) map.reach().weight() / (1L << fractionBits);
    }

    /** Shows each junction once, nearest first. Its time is that of its first node to be reached. */
    public void showJunctions(ChangedRoutes map, Roads roads, JunctionVisitor visitor) {
        shownJunctions.clear();
        while (advance(map)) {
            int junction = roads.junction(map.reach().place());
            int at = shownJunctions.position(junction);
            if (shownJunctions.valueAt(at) != PagedMap.UNKNOWN) continue;
            shownJunctions.setAt(at, 0);
            if (!visitor.visit(roads.point(roads.start(roads.directedRoad(roads.firstExit(junction)))), millis(map)))
                return;
        }
    }

    /** Shows the segments, of which the last on a road may be cut short. Each place is a line of no length. */
    public void showLines(ChangedRoutes map, Roads roads, ReachedRoads.Visitor visitor) {
        reached.start(travel, limit);
        while (advance(map)) {
            if (travel == Travel.FORWARD)
                enterExits(roads, map.reach().place(), map.reach().weight());
            else enterEntrances(roads, map.reach().place(), map.reach().weight());
        }
        for (RoadPosition place : places) reached.showAround(roads, place, visitor);
        reached.show(roads, visitor);
    }

    private void enterExits(Roads roads, int node, long weight) {
        for (int exit = roads.firstExit(node), end = roads.firstExit(node + 1); exit < end; exit++)
            reached.enter(roads.directedRoad(exit), weight + ((long) roads.turnMillis(exit) << fractionBits));
    }

    /** One who starts on a road arrives at its own head, with no turn behind. */
    private void enterEntrances(Roads roads, int node, long weight) {
        int junction = roads.junction(node);
        for (int exit = roads.firstExit(junction), end = roads.firstExit(junction + 1); exit < end; exit++) {
            int arriving = roads.directedRoad(exit) ^ 1;
            if (roads.head(arriving) == node) reached.enter(arriving, weight);
        }
    }
}
