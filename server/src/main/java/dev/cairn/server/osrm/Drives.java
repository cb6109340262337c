package dev.cairn.server.osrm;

import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.server.http.Backlog;
import dev.cairn.server.http.Refusal;
import java.util.List;

/**
 * The routes between neighbouring stops. It holds one at a time and finds the others again when they are asked for, so
 * that a request's memory does not grow with its stops.
 */
final class Drives {
    private final RoadMap roads;
    private final Router router;
    private final List<RoadPoint> stops;
    private final RoadRoute route = new RoadRoute();
    private int held = -1;

    Drives(RoadMap roads, Router router, List<RoadPoint> asked, boolean mayTurnRound) {
        this.roads = roads;
        this.router = router;
        stops = asked.size() == 2 ? asked : roads.settleStops(router, asked, mayTurnRound);
        if (stops.isEmpty()) throw noRoute();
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

    /** Where a stop has ended up. */
    RoadPoint stop(int stop) {
        return stop == 0 ? from(0).start() : from(stop - 1).end();
    }
}
