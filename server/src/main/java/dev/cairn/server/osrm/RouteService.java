package dev.cairn.server.osrm;

import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Refusal;
import dev.cairn.server.http.Workplace;
import dev.cairn.text.answer.Json;
import dev.cairn.text.directions.Course;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One request for a route. */
final class RouteService {
    private static final int MOST_COORDINATES = 500;

    /** An overview may stray by this share of its extent, which is under a pixel of a screen that shows it all. */
    private static final double TOLERANCE = 1 / 2000.0;

    /** OSRM's name for the speeds that a map was built with. */
    private static final String PROFILE_AS_SOURCE = "lua profile";

    private final OsrmQuery query;
    private final String overview;
    private final Geometry geometry;
    private final List<Annotation> annotations;
    private final boolean hasSteps;
    private final Map<String, String> notes;

    /** The coordinates where legs begin and end. */
    private final int[] waypoints;

    private final Drives drives;
    private final double[] metres;
    private final double[] seconds;
    private final Rectangle2D extent;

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
        if (!call.parameter("alternatives", "false").matches("true|false|\\d+"))
            throw Refusal.of("InvalidOptions", "alternatives must be true, false or a number");
        overview = call.choice("overview", "simplified", "full", "false", "by_legs");
        geometry = Geometry.asked(call);
        annotations = Annotation.asked(call);
        hasSteps = call.isOn("steps");
        notes = hasSteps ? index.info().notes() : Map.of();
        waypoints = waypoints();
        boolean goesStraight =
                call.choice("continue_straight", "default", "false", "true").equals("true");
        drives = new Drives(query.roads(), router, query.snapped(query.all()), !goesStraight);
        metres = new double[drives.size()];
        seconds = new double[drives.size()];
        extent = new Rectangle2D.Double(drives.stop(0).lon(), drives.stop(0).lat(), 0, 0);
        call.workplace().leaveEventLoopIf(drives.from(0).size() > Workplace.MOST_POINTS);
        for (int stop = 0; stop < drives.size(); stop++) measure(stop, drives.from(stop));
        drives.passStopsBetween(waypoints);
    }

    private int[] waypoints() {
        int[] listed = query.indexes("waypoints");
        boolean rise = IntStream.range(1, listed.length).allMatch(i -> listed[i - 1] < listed[i]);
        if (!rise || listed[0] != 0 || listed[listed.length - 1] != query.size() - 1)
            throw Refusal.of("InvalidValue", "waypoints must rise, from the first coordinate to the last");
        return listed;
    }

    private void measure(int stop, RoadRoute route) {
        metres[stop] = route.metres();
        seconds[stop] = route.seconds();
        for (int i = 0; i < route.size(); i++) extent.add(route.lon(i), route.lat(i));
    }

    Map<String, Object> answer() {
        Map<String, Object> route = totals(0, drives.size());
        route.put("weight_name", "duration");
        route.put(
                "legs",
                Json.array(
                        waypoints.length - 1,
                        (json, leg) -> Json.write(json, leg(waypoints[leg], waypoints[leg + 1]))));
        if (overview.matches("simplified|full")) route.put("geometry", geometry.of(drives.size(), this::overview));
        Map<String, Object> answer = Json.object("code", "Ok", "routes", List.of(route));
        query.addWaypoints(
                answer,
                "waypoints",
                IntStream.of(waypoints).mapToObj(drives::stop).toList(),
                query::waypoint);
        return answer;
    }

    /** Each stop stays, since the routes between them are thinned out one by one. */
    private Course overview(int stop) {
        if (overview.equals("full")) return drives.course(stop);
        return Geometry.simplified(
                Course.of(drives.from(stop)), TOLERANCE * Math.max(extent.getWidth(), extent.getHeight()));
    }

    private Map<String, Object> leg(int first, int last) {
        Map<String, Object> leg = totals(first, last);
        if (hasSteps) new LegSteps(geometry, notes).addTo(leg, drives, first, last);
        else leg.putAll(Json.object("summary", "", "steps", List.of()));
        if (overview.equals("by_legs"))
            leg.put("geometry", geometry.of(last - first, piece -> drives.course(first + piece)));
        Map<String, Object> lists = Json.object();
        annotations.forEach(annotation -> lists.put(annotation.word(), annotation.of(drives, first, last)));
        if (annotations.contains(Annotation.DATASOURCES))
            lists.put("metadata", Json.object("datasource_names", List.of(PROFILE_AS_SOURCE)));
        if (!lists.isEmpty()) leg.put("annotation", lists);
        return leg;
    }

    private Map<String, Object> totals(int first, int last) {
        double duration = Arrays.stream(seconds, first, last).sum();
        return Json.object(
                "distance", Arrays.stream(metres, first, last).sum(), "duration", duration, "weight", duration);
    }
}
