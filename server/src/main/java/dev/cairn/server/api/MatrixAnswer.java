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
import dev.cairn.text.place.Edits;
import dev.cairn.text.place.NodeNotation;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.Trip;
import io.vertx.core.json.JsonArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Answers a request for a matrix. */
final class MatrixAnswer {
    private static final Set<String> OPTIONS = Set.of("world", "snap", "nearest");
    private static final Set<String> LISTS = Set.of("sources", "targets", RequestChanges.FIELD);

    private MatrixAnswer() {}

    static Reply to(Call call, RouteIndex index, Router router) {
        call.allowOnly(OPTIONS);
        Body body = Body.of(call, "sources and targets");
        JsonArray sources = body.list("sources", "places");
        JsonArray targets = body.list("targets", "places");
        Edits changes = RequestChanges.read(body, index);
        Notation notation = Parameters.notation(body.asParametersOf(call, OPTIONS::contains), index, changes);
        boolean mayMove = notation instanceof NodeNotation nodes && (nodes.nearest() || nodes.snap() > 0);
        requireFew((long) sources.size() * targets.size(), changes != null || mayMove);
        Map<String, Object> answer =
                lengths(Parameters.places(sources, notation), Parameters.places(targets, notation), notation, router);
        // Clients may send fields of their own, so a slip in a name cannot be refused.
        List<String> ignored = body.json().fieldNames().stream()
                .filter(name -> !LISTS.contains(name) && !OPTIONS.contains(name))
                .toList();
        if (!ignored.isEmpty()) answer.put("ignored", ignored);
        return Reply.json(answer);
    }

    private static void requireFew(long pairs, boolean isPairwise) {
        int most = isPairwise ? Settings.MOST_SINGLE_PAIRS : Settings.MOST_PAIRS;
        if (pairs > most)
            throw new Refusal(
                    413,
                    "a matrix " + (isPairwise ? "with changes, snap or nearest " : "") + "may have " + most
                            + " pairs at most; ask in parts");
    }

    private static Map<String, Object> lengths(
            List<Place> sources, List<Place> targets, Notation notation, Router router) {
        Trip trip = notation.newTrip();
        double[] lengths = trip.lengths(router, sources, targets);
        List<Object> moved = new ArrayList<>();
        for (int pair = 0; pair < lengths.length; pair++) {
            Place from = sources.get(pair / targets.size());
            Place to = targets.get(pair % targets.size());
            if (Double.isFinite(lengths[pair])
                    || !trip.mayMove(from, to)
                    || trip.find(router, from, to, false) != Status.OK) continue;
            lengths[pair] = trip.length();
            if (trip.fallsShort())
                moved.add(Json.object(
                        "source",
                        pair / targets.size(),
                        "target",
                        pair % targets.size(),
                        Answers.MOVED_TO,
                        Json.frozen(Json.point(trip, trip.size() - 1))));
        }
        Map<String, Object> answer = Json.object("lengths", Json.matrix(lengths, sources.size(), targets.size()));
        if (!moved.isEmpty()) answer.put("moved", moved);
        List<Integer> snappedSources = Parameters.positions(sources, Place::snapped);
        List<Integer> snappedTargets = Parameters.positions(targets, Place::snapped);
        if (snappedSources.size() + snappedTargets.size() > 0)
            answer.put("snapped", Json.object("sources", snappedSources, "targets", snappedTargets));
        return answer;
    }
}
