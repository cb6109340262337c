package dev.cairn.server.api;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.server.http.Body;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Refusal;
import dev.cairn.server.http.Reply;
import dev.cairn.server.http.Settings;
import dev.cairn.text.answer.Answers;
import dev.cairn.text.answer.Json;
import dev.cairn.text.place.NodeNotation;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.ReachRows;
import dev.cairn.text.place.RoadNotation;
import dev.cairn.text.reach.Isochrones;
import io.vertx.core.json.JsonArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Answers a request for what is in reach. The rows wait in memory, so their number is limited. */
final class ReachAnswer {
    private static final String PLACES = "places";
    private static final Set<String> PARAMETERS =
            Set.of(PLACES, "within", "towards", "geojson", "world", "snap", RequestChanges.SKIP_UNKNOWN);

    private final Call call;
    private final Router router;
    private final List<Place> places;
    private final RequestChanges changes;
    private final List<Json.Value> rows = new ArrayList<>();

    private ReachAnswer(Call call, Router router, List<Place> places, RequestChanges changes) {
        this.call = call;
        this.router = router;
        this.places = places;
        this.changes = changes;
    }

    /** In a URL, semicolons set the places apart. */
    static Reply toGet(Call call, RouteIndex index, Router router) {
        return to(
                call, new JsonArray(List.of(call.required(PLACES).split(";", -1))), index, router, RequestChanges.NONE);
    }

    static Reply toPost(Call call, RouteIndex index, Router router) {
        Body body = Body.of(call, PLACES);
        Call options = body.asParametersOf(call, name -> !name.equals(PLACES) && !name.equals(RequestChanges.FIELD));
        return to(options, body.list(PLACES, PLACES), index, router, RequestChanges.read(body, options, index));
    }

    private static Reply to(Call call, JsonArray named, RouteIndex index, Router router, RequestChanges changes) {
        call.allowOnly(PARAMETERS);
        if (named.size() > Settings.MOST_REACH_PLACES)
            throw new Refusal(413, "a reach may have " + Settings.MOST_REACH_PLACES + " places at most");
        Notation notation = Parameters.notation(call, index, changes.edits());
        ReachAnswer answer = new ReachAnswer(call, router, Parameters.places(named, notation), changes);
        return call.workplace()
                .json(
                        notation instanceof RoadNotation roads
                                ? answer.onRoads(index, roads)
                                : answer.onNodes((NodeNotation) notation));
    }

    private Map<String, Object> onNodes(NodeNotation notation) {
        if (call.isOn("geojson")) throw new Refusal(400, "geojson is for OpenStreetMap roads");
        ReachRows reach = Parameters.read(
                call, "within", within -> new ReachRows(notation, places, within, call.isOn("towards")));
        int columns = reach.columns().size();
        Status status = reach.find(
                router,
                (node, length, next) -> keep(
                        json -> Json.numbers(columns, (sink, column) -> reach.write(node, length, next, column, sink))
                                .writeTo(json)));
        Map<String, Object> answer = head(status);
        if (status == Status.OK) answer.putAll(Json.object("columns", reach.columns(), "rows", rows));
        return answer;
    }

    private Map<String, Object> onRoads(RouteIndex index, RoadNotation notation) {
        Isochrones reach = Parameters.read(
                call, "within", within -> new Isochrones(index, notation, places, within, call.isOn("towards")));
        boolean asOutlines = call.isOn("geojson");
        if (places.stream().anyMatch(place -> place.status() == Status.OUTSIDE)) return head(Status.OUTSIDE);
        Map<String, Object> answer = head(Status.OK);
        if (asOutlines) {
            answer.putAll(reach.outlines(router));
        } else {
            reach.list(router, (lon, lat, seconds) -> keep(json -> Json.write(json, List.of(lon, lat, seconds))));
            answer.putAll(Json.object(
                    Answers.SNAPPED_METRES, reach.snappedMetres(), "columns", Isochrones.COLUMNS, "rows", rows));
        }
        return answer;
    }

    private Map<String, Object> head(Status status) {
        Map<String, Object> answer = Json.object("status", Answers.word(status));
        if (status != Status.OK) answer.put(PLACES, Parameters.positions(places, place -> place.status() == status));
        else if (places.stream().anyMatch(Place::snapped))
            answer.put("snapped", Parameters.positions(places, Place::snapped));
        changes.addTo(answer);
        return answer;
    }

    private boolean keep(Json.Value row) {
        if (rows.size() == Settings.MOST_REACHED)
            throw new Refusal(
                    413, "more than " + Settings.MOST_REACHED + " places are in reach; give a smaller within");
        return rows.add(row);
    }
}
