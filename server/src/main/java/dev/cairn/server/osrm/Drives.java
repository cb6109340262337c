package dev.cairn.server.osrm;

import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.server.http.Backlog;
import dev.cairn.server.http.Refusal;
import dev.cairn.text.directions.Course;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The routes between neighbouring stops. It holds one at a time and finds the others again when they are asked for, so
 * that a request's memory does not grow with its stops.
 */
final class Drives {
    private final RoadMap roads;
    private final Router router;
    private final List<RoadPoint> stops;
    private final RoadRoute route;
    private final BitSet passed = new BitSet();
    private int held = -1;

    Drives(RoadMap roads, Router router, List<RoadPoint> asked, boolean mayTurnRound) {
        this.roads = roads;
        this.router = router;
        route = new RoadRoute();
        stops = asked.size() == 2 ? asked : roads.settleStops(router, asked, mayTurnRound);
        if (stops.isEmpty()) throw noRoute();
    }

    /** Another way between the two stops of a trip, which it holds for good. */
    private Drives(Drives trip, RoadRoute other) {
        roads = trip.roads;
        router = trip.router;
        stops = trip.stops;
        route = other;
        held = 0;
    }

    /** As in OSRM, a trip with stops on the way has none. */
    List<Drives> alternatives(int count) {
        if (count == 0 || size() > 1) return List.of();
        return roads.alternatives(router, from(0), count).stream()
                .map(other -> new Drives(this, other))
                .toList();
    }

    private static Refusal noRoute() {
        return Refusal.of("NoRoute", "no route leads through these coordinates");
    }

    RoadMap roads() {
        return roads;
    }

    int size() {
        return stops.size() - 1;
    }

    /** The route from a stop to the next, which lasts until another is asked for. */
    RoadRoute from(int stop) {
        Backlog.requireWanted();
        if (held != stop && roads.route(router, stops.get(stop), stops.get(stop + 1), route) != Status.OK)
            throw noRoute();
        held = stop;
        return route;
    }

    /** Finds the stops that are no waypoints and that the route passes inside a segment, without turning round. They are no points of its line. */
    void passStopsBetween(int[] waypoints) {
        for (int stop = 1; stop < size(); stop++) {
            if (Arrays.binarySearch(waypoints, stop) >= 0) continue;
            long[] before = roads.nodeIds(from(stop - 1));
            long ahead = before[before.length - 1];
            passed.set(stop, ahead != 0 && ahead == roads.nodeIds(from(stop))[1]);
        }
    }

    /** How many points of the route from a stop are on the line: all, or all but the last. */
    int pointsFrom(int stop) {
        return from(stop).size() - (passed.get(stop + 1) ? 1 : 0);
    }

    /** Those points. */
    Course course(int stop) {
        Course course = new Course();
        RoadRoute drive = from(stop);
        for (int point = 0, end = pointsFrom(stop); point < end; point++)
            course.add(drive.lon(point), drive.lat(point));
        return course;
    }

    /** Where a stop has ended up. */
    RoadPoint stop(int stop) {
        return stop == 0 ? from(0).start() : from(stop - 1).end();
    }
}
