package dev.cairn.server.osrm;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Refusal;
import dev.cairn.server.http.Workplace;
import dev.cairn.text.answer.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One request for a route. */
final class RouteService {
    private static final int MOST_COORDINATES = 500;
    private static final int MOST_ALTERNATIVES = 3;

    private final OsrmQuery query;
    private final RouteObject.Form form;
    private final Drives drives;
    private final List<Drives> alternatives;

    RouteService(Call call, RouteIndex index, Router router) {
        query = new OsrmQuery(
                call,
                index,
                "overview",
                "geometries",
                "alternatives",
                "steps",
                "annotations",
                "continue_straight",
                "waypoints");
        if (query.size() < 2) throw Refusal.of("InvalidOptions", "a route needs two coordinates at least");
        if (query.size() > MOST_COORDINATES)
            throw Refusal.of("TooBig", "a route may have " + MOST_COORDINATES + " coordinates at most");
        int wanted = alternatives(call);
        boolean hasSteps = call.isOn("steps");
        form = new RouteObject.Form(
                call.choice("overview", "simplified", "full", "false", "by_legs"),
                Geometry.asked(call),
                Annotation.asked(call),
                hasSteps,
                hasSteps ? index.info().notes() : Map.of(),
                waypoints());
        boolean goesStraight =
                call.choice("continue_straight", "default", "false", "true").equals("true");
        call.workplace().leaveEventLoopIf(wanted > 0);
        drives = new Drives(query.roads(), router, query.snapped(query.all()), !goesStraight);
        call.workplace().leaveEventLoopIf(drives.from(0).size() > Workplace.MOST_POINTS);
        alternatives = drives.alternatives(wanted);
    }

    private static int alternatives(Call call) {
        String value = call.parameter("alternatives", "false");
        if (value.matches("true|false")) return value.equals("true") ? 1 : 0;
        if (!value.matches("\\d+")) throw Refusal.of("InvalidOptions", "alternatives must be true, false or a number");
        return (int) Math.min(MOST_ALTERNATIVES, Double.parseDouble(value));
    }

    private int[] waypoints() {
        int[] listed = query.indexes("waypoints");
        boolean rise = IntStream.range(1, listed.length).allMatch(i -> listed[i - 1] < listed[i]);
        if (!rise || listed[0] != 0 || listed[listed.length - 1] != query.size() - 1)
            throw Refusal.of("InvalidValue", "waypoints must rise, from the first coordinate to the last");
        return listed;
    }

    Map<String, Object> answer() {
        Map<String, Object> answer = Json.object(
                "code",
                "Ok",
                "routes",
                Stream.concat(Stream.of(drives), alternatives.stream())
                        .map(way -> new RouteObject(form, way).fields())
                        .toList());
        query.addWaypoints(
                answer,
                "waypoints",
                IntStream.of(form.waypoints()).mapToObj(drives::stop).toList(),
                query::waypoint);
        return answer;
    }
}
