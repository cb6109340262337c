package dev.cairn.server.api;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Endpoint;
import dev.cairn.server.http.Refusal;
import dev.cairn.server.http.Reply;
import dev.cairn.server.http.Settings;
import dev.cairn.server.maps.Catalog;
import dev.cairn.text.answer.Answers;
import dev.cairn.text.answer.Json;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.Trip;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.DecodeException;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The routes under {@code /v1/maps}, whose answers are those of the command line. */
public record MapApi(Catalog catalog) {
    private static final Set<String> ROUTE_PARAMETERS = Set.of("from", "to", "path", "world", "snap");
    private static final int FARTHEST_SNAP = 256;

    public List<Endpoint> endpoints() {
        return List.of(
                Endpoint.quick(
                        "/v1/maps",
                        call -> Reply.json(catalog.maps().values().stream()
                                .map(map -> map.with((index, router) -> Answers.info(map.name(), index)))
                                .toList())),
                Endpoint.quick(
                        "/v1/maps/{name}/route",
                        call -> catalog.named(call).with((index, router) -> route(call, index, router))),
                Endpoint.slow(
                        HttpMethod.POST,
                        "/v1/maps/{name}/matrix",
                        call -> catalog.named(call).with((index, router) -> matrix(call, index, router))));
    }

    private static Reply route(Call call, RouteIndex index, Router router) {
        call.allowOnly(ROUTE_PARAMETERS);
        boolean withPath = call.choice("path", "true", "false").equals("true");
        Notation notation = notation(call, index);
        Place from = notation.place(call.required("from"));
        Place to = notation.place(call.required("to"));
        Trip trip = notation.newTrip();
        Map<String, Object> answer = Answers.route(notation, trip, trip.find(router, from, to, withPath), withPath);
        if (!from.snappedWith(to).isEmpty()) answer.put("snapped", from.snappedWith(to));
        return Reply.json(answer);
    }

    private static Notation notation(Call call, RouteIndex index) {
        long snap = Decimals.parseWhole(call.parameter("snap", "0"));
        if (snap < 0 || snap > FARTHEST_SNAP) throw new Refusal(400, "snap must be from 0 to " + FARTHEST_SNAP);
        return Notation.of(index, call.choice("world", "false", "true").equals("true"), snap == 0 ? null : (int) snap);
    }

    private static Reply matrix(Call call, RouteIndex index, Router router) {
        call.allowOnly(Set.of("world"));
        JsonObject request = parse(call.body());
        JsonArray sources = list(request, "sources");
        JsonArray targets = list(request, "targets");
        if ((long) sources.size() * targets.size() > Settings.MOST_PAIRS)
            throw new Refusal(413, "a matrix may have " + Settings.MOST_PAIRS + " pairs at most; ask in parts");
        Notation notation = notation(call, index);
        double[] lengths = notation.newTrip().lengths(router, places(sources, notation), places(targets, notation));
        return Reply.json(Json.object("lengths", Json.matrix(lengths, sources.size(), targets.size())));
    }

    private static JsonObject parse(String body) {
        try {
            return new JsonObject(body);
        } catch (DecodeException e) {
            throw new Refusal(400, "the body must be a JSON object with sources and targets");
        }
    }

    private static JsonArray list(JsonObject request, String name) {
        if (request.getValue(name) instanceof JsonArray places) return places;
        throw new Refusal(400, name + " must be a list of places");
    }

    private static List<Place> places(JsonArray places, Notation notation) {
        return places.stream()
                .map(place -> notation.place(
                        place instanceof JsonArray fields
                                ? fields.stream().map(String::valueOf).collect(Collectors.joining(","))
                                : String.valueOf(place)))
                .toList();
    }
}
