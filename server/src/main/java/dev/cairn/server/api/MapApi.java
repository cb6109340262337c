package dev.cairn.server.api;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.server.http.Body;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Endpoint;
import dev.cairn.server.http.Reply;
import dev.cairn.server.http.Workplace;
import dev.cairn.server.maps.Catalog;
import dev.cairn.server.maps.ServedMap;
import dev.cairn.text.answer.Answers;
import dev.cairn.text.error.Setting;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.Trip;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The routes under {@code /v1/maps}, whose answers are those of the command line. */
public record MapApi(Catalog catalog, int mostPairs) {
    private static final String MAP = "/v1/maps/{name}/";
    private static final Set<String> ROUTE_PARAMETERS = Set.of(
            "from",
            "to",
            "from_heading",
            "to_heading",
            "path",
            "world",
            "snap",
            "nearest",
            "streets",
            "smooth",
            RequestChanges.SKIP_UNKNOWN);

    /** On a larger grid, a path's length is asked for first, since even finding its cells may take long. */
    private static final int FEW_CELLS = 1 << 20;

    private interface Answer {
        Reply to(Call call, RouteIndex index, Router router);
    }

    public List<Endpoint> endpoints() {
        return List.of(
                Endpoint.quick(
                        "/v1/maps",
                        call -> call.workplace()
                                .json(catalog.maps().values().stream()
                                        .map(map -> map.with((index, router) -> Answers.info(map.name(), index)))
                                        .toList())),
                Endpoint.quick(MAP + "route", this::plainRoute),
                Endpoint.slow(HttpMethod.POST, MAP + "route", onMap(MapApi::postedRoute)),
                Endpoint.slow(HttpMethod.POST, MAP + "matrix", onMap(new MatrixAnswer(mostPairs)::to)),
                Endpoint.slow(HttpMethod.GET, MAP + "reach", onMap(ReachAnswer::toGet)),
                Endpoint.slow(HttpMethod.POST, MAP + "reach", onMap(ReachAnswer::toPost)));
    }

    private Function<Call, Reply> onMap(Answer answer) {
        return call -> catalog.named(call).with((index, router) -> answer.to(call, index, router));
    }

    private Reply plainRoute(Call call) {
        ServedMap map = catalog.named(call);
        call.workplace().leaveEventLoopIf(map.maySearchCells());
        return map.with((index, router) -> route(call, index, router, RequestChanges.NONE));
    }

    private static Reply postedRoute(Call call, RouteIndex index, Router router) {
        Body body = Body.of(call, "from and to");
        Call options = body.asParametersOf(call, name -> !name.equals(RequestChanges.FIELD));
        return route(options, index, router, RequestChanges.read(body, options, index));
    }

    private static Reply route(Call call, RouteIndex index, Router router, RequestChanges changes) {
        call.allowOnly(ROUTE_PARAMETERS);
        boolean withPath = call.choice("path", "true", "false").equals("true");
        Notation notation = Parameters.notation(call, index, changes.edits()).smoothing(call.isOn("smooth"));
        Place from = end(call, "from", Setting.FROM_HEADING, notation);
        Place to = end(call, "to", Setting.TO_HEADING, notation);
        Workplace workplace = call.workplace();
        if (workplace.isEventLoop()
                && (withPath || notation.addsMetres() || notation.smooths())
                && index.isGrid()
                && (long) index.width() * index.height() > FEW_CELLS) {
            double length = router.distance(from.node(), to.node());
            workplace.leaveEventLoopIf(length > Workplace.MOST_POINTS && Double.isFinite(length));
        }
        Trip trip = notation.newTrip();
        Status status = trip.find(router, from, to, withPath);
        workplace.leaveEventLoopIf(trip.size() > Workplace.MOST_POINTS);
        Map<String, Object> answer = Answers.route(notation, trip, status, withPath);
        if (!from.snappedWith(to).isEmpty()) answer.put("snapped", from.snappedWith(to));
        if (call.isOn("streets")) Answers.addStreets(answer, trip);
        changes.addTo(answer);
        return workplace.json(answer);
    }

    private static Place end(Call call, String name, Setting heading, Notation notation) {
        Place place = notation.place(call.required(name));
        return Parameters.read(call, name + "_heading", text -> place.facing(notation.heading(text, heading)));
    }
}
