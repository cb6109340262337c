package dev.cairn.server.osrm;

import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Endpoint;
import dev.cairn.server.http.Refusal;
import dev.cairn.server.http.Reply;
import dev.cairn.server.http.Settings;
import dev.cairn.server.maps.Catalog;
import dev.cairn.text.answer.Json;
import dev.cairn.text.number.Decimals;
import io.vertx.core.http.HttpMethod;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The services route, table and nearest of OSRM's HTTP API, version 1. */
public record OsrmApi(Catalog catalog) {

    private static final int MOST_NEAREST = 100;

    /** The metres of a pair come from the shape of its route, which costs a query. */
    private static final int MOST_DISTANCES = 10_000;

    private interface Service {
        Map<String, Object> answer(Call call, RouteIndex index, Router router);
    }

    public List<Endpoint> endpoints() {
        return List.of(
                endpoint("route", call -> !call.segment("coordinates").matches("[^;(]*;[^;]*"), OsrmApi::route),
                endpoint("table", call -> true, OsrmApi::table),
                endpoint("nearest", call -> false, (call, index, router) -> nearest(call, index)));
    }

    private Endpoint endpoint(String name, Predicate<Call> isLong, Service service) {
        return new Endpoint(
                HttpMethod.GET,
                "/" + name + "/v1/{profile}/{coordinates}",
                isLong,
                call -> Reply.json(catalog.roadsFor(call.segment("profile"))
                        .with((index, router) -> service.answer(call, index, router))));
    }

    private static Map<String, Object> nearest(Call call, RouteIndex index) {
        OsrmQuery query = new OsrmQuery(call, index, "number");
        long number = Decimals.parseWhole(call.parameter("number", "1"));
        if (query.size() != 1 || number < 1)
            throw Refusal.of("InvalidOptions", "nearest takes one coordinate, and a number from 1 up");
        if (number > MOST_NEAREST) throw Refusal.of("TooBig", "number may be " + MOST_NEAREST + " at most");
        Map<String, Object> answer = Json.object("code", "Ok");
        query.addWaypoints(answer, "waypoints", query.near(0, (int) number));
        return answer;
    }

    private static Map<String, Object> route(Call call, RouteIndex index, Router router) {
        OsrmQuery query = new OsrmQuery(
                call, index, "overview", "geometries", "alternatives", "steps", "annotations", "continue_straight");
        call.choice("steps", "false");
        call.choice("annotations", "false");
        call.choice("continue_straight", "default", "false");
        String overview = call.choice("overview", "simplified", "full", "false");
        String geometries = call.choice("geometries", "polyline", "polyline6", "geojson");
        if (query.size() < 2) throw Refusal.of("InvalidOptions", "a route needs two coordinates at least");
        List<RoadPoint> waypoints = query.snapped("coordinates");
        List<RoadRoute> legs = IntStream.range(1, waypoints.size())
                .mapToObj(i -> query.roads()
                        .route(router, waypoints.get(i - 1), waypoints.get(i))
                        .orElseThrow(() -> Refusal.of("NoRoute", "no route leads to coordinate " + i)))
                .toList();
        Map<String, Object> route = totals(
                legs,
                "weight_name",
                "duration",
                "legs",
                legs.stream()
                        .map(leg -> totals(List.of(leg), "summary", "", "steps", List.of()))
                        .toList());
        if (!overview.equals("false"))
            route.put(
                    "geometry",
                    geometry(overview.equals("full") ? line(legs) : Polyline.simplified(line(legs)), geometries));
        Map<String, Object> answer = Json.object("code", "Ok", "routes", List.of(route));
        query.addWaypoints(answer, "waypoints", waypoints);
        return answer;
    }

    private static Map<String, Object> totals(List<RoadRoute> legs, Object... more) {
        double seconds = legs.stream().mapToDouble(RoadRoute::seconds).sum();
        Map<String, Object> totals = Json.object(
                "distance", legs.stream().mapToDouble(RoadRoute::metres).sum(), "duration", seconds, "weight", seconds);
        totals.putAll(Json.object(more));
        return totals;
    }

    private static List<Point2D> line(List<RoadRoute> legs) {
        List<Point2D> line = new ArrayList<>();
        for (RoadRoute leg : legs) {
            for (int i = line.isEmpty() ? 0 : 1; i < leg.size(); i++)
                line.add(new Point2D.Double(leg.lon(i), leg.lat(i)));
        }
        return line;
    }

    private static Object geometry(List<Point2D> line, String form) {
        if (!form.equals("geojson")) return Polyline.encode(line, form.equals("polyline") ? 1e5 : 1e6);
        return Json.object(
                "type",
                "LineString",
                "coordinates",
                line.stream().map(point -> List.of(point.getX(), point.getY())).toList());
    }

    private static Map<String, Object> table(Call call, RouteIndex index, Router router) {
        OsrmQuery query = new OsrmQuery(call, index, "sources", "destinations", "annotations");
        String annotations =
                call.choice("annotations", "duration", "distance", "duration,distance", "distance,duration");
        List<RoadPoint> sources = query.snapped("sources");
        List<RoadPoint> targets = query.snapped("destinations");
        int most = annotations.contains("distance") ? MOST_DISTANCES : Settings.MOST_PAIRS;
        if ((long) sources.size() * targets.size() > most)
            throw Refusal.of("TooBig", "this table may have " + most + " pairs at most");
        Map<String, Object> answer = Json.object("code", "Ok");
        if (annotations.contains("duration"))
            answer.put(
                    "durations",
                    Json.matrix(query.roads().seconds(router, sources, targets), sources.size(), targets.size()));
        if (annotations.contains("distance")) {
            double[] metres = sources.stream()
                    .flatMapToDouble(from -> targets.stream()
                            .mapToDouble(to -> query.roads()
                                    .route(router, from, to)
                                    .map(RoadRoute::metres)
                                    .orElse(Double.POSITIVE_INFINITY)))
                    .toArray();
            answer.put("distances", Json.matrix(metres, sources.size(), targets.size()));
        }
        query.addWaypoints(answer, "sources", sources);
        query.addWaypoints(answer, "destinations", targets);
        return answer;
    }
}
