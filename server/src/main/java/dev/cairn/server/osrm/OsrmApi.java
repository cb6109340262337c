package dev.cairn.server.osrm;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Endpoint;
import dev.cairn.server.http.Refusal;
import dev.cairn.server.http.Reply;
import dev.cairn.server.maps.Catalog;
import dev.cairn.text.answer.Json;
import dev.cairn.text.number.Decimals;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** The services route, table and nearest of OSRM's HTTP API, version 1. */
public record OsrmApi(Catalog catalog, int mostPairs) {
    private static final int MOST_NEAREST = 100;

    /** Its answer reads the index as it is written. */
    private interface Service {
        Map<String, Object> answer(Call call, RouteIndex index, Router router);
    }

    public List<Endpoint> endpoints() {
        Service route = (call, index, router) -> new RouteService(call, index, router).answer();
        Service table = (call, index, router) -> new TableService(call, index, mostPairs).answer(router);
        return List.of(
                get("route", route),
                post("route", route),
                get("table", table),
                post("table", table),
                get("nearest", (call, index, router) -> nearest(call, index)));
    }

    private Endpoint get(String name, Service service) {
        return Endpoint.quick("/" + name + "/v1/{profile}/{coordinates}", call -> reply(call, service));
    }

    private Endpoint post(String name, Service service) {
        return Endpoint.slow(
                HttpMethod.POST, "/" + name + "/v1/{profile}", call -> reply(PostedQuery.asUrl(call), service));
    }

    private Reply reply(Call call, Service service) {
        return catalog.roadsFor(call.segment("profile"))
                .with((index, router) -> call.workplace().json(service.answer(call, index, router)));
    }

    private static Map<String, Object> nearest(Call call, RouteIndex index) {
        OsrmQuery query = new OsrmQuery(call, index, "number");
        long number = Decimals.parseWhole(call.parameter("number", "1"));
        if (query.size() != 1 || number < 1)
            throw Refusal.of("InvalidOptions", "nearest takes one coordinate, and a number from 1 up");
        if (number > MOST_NEAREST) throw Refusal.of("TooBig", "number may be " + MOST_NEAREST + " at most");
        Map<String, Object> answer = Json.object("code", "Ok");
        query.addWaypoints(answer, "waypoints", query.near(0, (int) number), point -> {
            Map<String, Object> waypoint = query.waypoint(point);
            waypoint.put(
                    "nodes", LongStream.of(query.roads().nodeIds(point)).boxed().toList());
            return waypoint;
        });
        return answer;
    }
}
