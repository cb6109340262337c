package dev.cairn.server.api;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.server.http.Body;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Endpoint;
import dev.cairn.server.http.Refusal;
import dev.cairn.server.http.Reply;
import dev.cairn.server.http.Settings;
import dev.cairn.server.maps.Catalog;
import dev.cairn.text.answer.Answers;
import dev.cairn.text.answer.Json;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.place.Edits;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.Trip;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.JsonArray;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The routes under {@code /v1/maps}, whose answers are those of the command line. */
public record MapApi(Catalog catalog) {
    private static final Set<String> ROUTE_PARAMETERS = Set.of("from", "to", "path", "world", "snap");
    private static final Set<String> MATRIX_FIELDS = Set.of("sources", "targets", RequestChanges.FIELD);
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
                        call -> catalog.named(call).with((index, router) -> route(call, index, router, null))),
                Endpoint.slow(
                        HttpMethod.POST,
                        "/v1/maps/{name}/route",
                        call -> catalog.named(call).with((index, router) -> postedRoute(call, index, router))),
                Endpoint.slow(
                        HttpMethod.POST,
                        "/v1/maps/{name}/matrix",
                        call -> catalog.named(call).with((index, router) -> matrix(call, index, router))));
    }

    private static Reply postedRoute(Call call, RouteIndex index, Router router) {
        Body body = Body.of(call, "from and to");
        return route(body.asParametersOf(call, RequestChanges.FIELD), index, router, RequestChanges.read(body, index));
    }

    private static Reply route(Call call, RouteIndex index, Router router, @Nullable Edits changes) {
        call.allowOnly(ROUTE_PARAMETERS);
        boolean withPath = call.choice("path", "true", "false").equals("true");
        Notation notation = notation(call, index, changes);
        Place from = notation.place(call.required("from"));
        Place to = notation.place(call.required("to"));
        Trip trip = notation.newTrip();
        Map<String, Object> answer = Answers.route(notation, trip, trip.find(router, from, to, withPath), withPath);
        if (!from.snappedWith(to).isEmpty()) answer.put("snapped", from.snappedWith(to));
        return Reply.json(answer);
    }

    private static Notation notation(Call call, RouteIndex index, @Nullable Edits changes) {
        long snap = Decimals.parseWhole(call.parameter("snap", "0"));
        if (snap < 0 || snap > FARTHEST_SNAP) throw new Refusal(400, "snap must be from 0 to " + FARTHEST_SNAP);
        return Notation.of(
                index, call.choice("world", "false", "true").equals("true"), snap == 0 ? null : (int) snap, changes);
    }

    private static Reply matrix(Call call, RouteIndex index, Router router) {
        call.allowOnly(Set.of("world"));
        Body body = Body.of(call, "sources and targets");
        JsonArray sources = body.list("sources", "places");
        JsonArray targets = body.list("targets", "places");
        Edits changes = RequestChanges.read(body, index);
        int most = changes == null ? Settings.MOST_PAIRS : Settings.MOST_CHANGED_PAIRS;
        if ((long) sources.size() * targets.size() > most)
            throw new Refusal(
                    413,
                    "a matrix " + (changes == null ? "" : "with changes ") + "may have " + most
                            + " pairs at most; ask in parts");
        Notation notation = notation(call, index, changes);
        double[] lengths = notation.newTrip().lengths(router, places(sources, notation), places(targets, notation));
        Map<String, Object> answer = Json.object("lengths", Json.matrix(lengths, sources.size(), targets.size()));
        // Clients may send fields of their own, so a slip in a name cannot be refused.
        List<String> ignored = body.json().fieldNames().stream()
                .filter(name -> !MATRIX_FIELDS.contains(name))
                .toList();
        if (!ignored.isEmpty()) answer.put("ignored", ignored);
        return Reply.json(answer);
    }

    private static List<Place> places(JsonArray places, Notation notation) {
        return places.stream().map(place -> notation.place(Body.text(place))).toList();
    }
}
