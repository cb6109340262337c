package dev.cairn.server.api;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.server.http.Body;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Endpoint;
import dev.cairn.server.http.Reply;
import dev.cairn.server.maps.Catalog;
import dev.cairn.text.answer.Answers;
import dev.cairn.text.error.Setting;
import dev.cairn.text.place.Edits;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.Trip;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The routes under {@code /v1/maps}, whose answers are those of the command line. */
public record MapApi(Catalog catalog, int mostPairs) {
    private static final String MAP = "/v1/maps/{name}/";
    private static final Set<String> ROUTE_PARAMETERS =
            Set.of("from", "to", "from_heading", "to_heading", "path", "world", "snap", "nearest", "streets");

    private interface Answer {
        Reply to(Call call, RouteIndex index, Router router);
    }

    public List<Endpoint> endpoints() {
        return List.of(
                Endpoint.quick(
                        "/v1/maps",
                        call -> Reply.json(catalog.maps().values().stream()
                                .map(map -> map.with((index, router) -> Answers.info(map.name(), index)))
                                .toList())),
                new Endpoint(
                        HttpMethod.GET,
                        MAP + "route",
                        call -> call.query().containsKey("nearest"),
                        onMap((call, index, router) -> route(call, index, router, null))),
                Endpoint.slow(HttpMethod.POST, MAP + "route", onMap(MapApi::postedRoute)),
                Endpoint.slow(HttpMethod.POST, MAP + "matrix", onMap(new MatrixAnswer(mostPairs)::to)),
                Endpoint.slow(HttpMethod.GET, MAP + "reach", onMap(ReachAnswer::toGet)),
                Endpoint.slow(HttpMethod.POST, MAP + "reach", onMap(ReachAnswer::toPost)));
    }

    private Function<Call, Reply> onMap(Answer answer) {
        return call -> catalog.named(call).with((index, router) -> answer.to(call, index, router));
    }

    private static Reply postedRoute(Call call, RouteIndex index, Router router) {
        Body body = Body.of(call, "from and to");
        return route(
                body.asParametersOf(call, name -> !name.equals(RequestChanges.FIELD)),
                index,
                router,
                RequestChanges.read(body, index));
    }

    private static Reply route(Call call, RouteIndex index, Router router, @Nullable Edits changes) {
        call.allowOnly(ROUTE_PARAMETERS);
        boolean withPath = call.choice("path", "true", "false").equals("true");
        Notation notation = Parameters.notation(call, index, changes);
        Place from = end(call, "from", Setting.FROM_HEADING, notation);
        Place to = end(call, "to", Setting.TO_HEADING, notation);
        Trip trip = notation.newTrip();
        Map<String, Object> answer = Answers.route(notation, trip, trip.find(router, from, to, withPath), withPath);
        if (!from.snappedWith(to).isEmpty()) answer.put("snapped", from.snappedWith(to));
        if (call.isOn("streets")) Answers.addStreets(answer, trip);
        return Reply.json(answer);
    }

    private static Place end(Call call, String name, Setting heading, Notation notation) {
        Place place = notation.place(call.required(name));
        return Parameters.read(call, name + "_heading", text -> place.facing(notation.heading(text, heading)));
    }
}
