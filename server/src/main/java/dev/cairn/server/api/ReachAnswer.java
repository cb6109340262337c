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
import dev.cairn.text.number.Decimals;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.ReachRows;
import io.vertx.core.json.JsonArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Answers a request for what is in reach. The rows wait in memory, so their number is limited. */
final class ReachAnswer {
    private static final String PLACES = "places";
    private static final Set<String> PARAMETERS =
            Set.of(PLACES, "within", "towards", "world", "snap", RequestChanges.SKIP_UNKNOWN);

    private final List<Row> reached = new ArrayList<>();

    private record Row(int node, double length, int next) {}

    private ReachAnswer() {}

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
        List<Place> places = Parameters.places(named, notation);
        double within = Parameters.read(
                call, "within", text -> text.isEmpty() ? Double.POSITIVE_INFINITY : Decimals.parse(text));
        ReachRows rows = new ReachRows(notation, places, within, call.isOn("towards"));
        ReachAnswer found = new ReachAnswer();
        Status status = rows.find(router, found::keep);
        Map<String, Object> answer = Json.object("status", Answers.word(status));
        if (status != Status.OK) answer.put(PLACES, Parameters.positions(places, place -> place.status() == status));
        else if (places.stream().anyMatch(Place::snapped))
            answer.put("snapped", Parameters.positions(places, Place::snapped));
        changes.addTo(answer);
        if (status == Status.OK) answer.putAll(Json.object("columns", rows.columns(), "rows", found.json(rows)));
        return call.workplace().json(answer);
    }

    private boolean keep(int node, double length, int next) {
        if (reached.size() == Settings.MOST_REACHED)
            throw new Refusal(
                    413, "more than " + Settings.MOST_REACHED + " places are in reach; give a smaller within");
        reached.add(new Row(node, length, next));
        return true;
    }

    private Json.Value json(ReachRows rows) {
        int columns = rows.columns().size();
        return Json.array(reached.size(), (json, i) -> {
            Row row = reached.get(i);
            Json.numbers(columns, (sink, column) -> rows.write(row.node(), row.length(), row.next(), column, sink))
                    .writeTo(json);
        });
    }
}
