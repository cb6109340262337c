package dev.cairn.server.api;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.server.http.Backlog;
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
import dev.cairn.text.place.RoadTrip;
import dev.cairn.text.place.Trip;
import io.vertx.core.json.JsonArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Answers a request for a matrix. */
record MatrixAnswer(int mostPairs) {
    private static final Set<String> OPTIONS = Set.of("world", "snap", "nearest", RequestChanges.SKIP_UNKNOWN);
    private static final Set<String> LISTS = Set.of("sources", "targets", RequestChanges.FIELD);

    /** So many places on each side are worked on at once. Between such tiles, a matrix whose client has gone stops. */
    private static final int TILE = 256;

    Reply to(Call call, RouteIndex index, Router router) {
        call.allowOnly(OPTIONS);
        Body body = Body.of(call, "sources and targets");
        JsonArray sources = body.list("sources", "places");
        JsonArray targets = body.list("targets", "places");
        Call options = body.asParametersOf(call, OPTIONS::contains);
        RequestChanges changes = RequestChanges.read(body, options, index);
        Notation notation = Parameters.notation(options, index, changes.edits());
        boolean mayMove = notation instanceof NodeNotation nodes && (nodes.nearest() || nodes.snap() > 0);
        requireFew((long) sources.size() * targets.size(), mayMove);
        Map<String, Object> answer =
                lengths(Parameters.places(sources, notation), Parameters.places(targets, notation), notation, router);
        changes.addTo(answer);
        // Clients may send fields of their own, so a slip in a name cannot be refused.
        List<String> ignored = body.json().fieldNames().stream()
                .filter(name -> !LISTS.contains(name) && !OPTIONS.contains(name))
                .toList();
        if (!ignored.isEmpty()) answer.put("ignored", ignored);
        return call.workplace().json(answer);
    }

    private void requireFew(long pairs, boolean isPairwise) {
        int most = isPairwise ? Math.min(mostPairs, Settings.MOST_SINGLE_PAIRS) : mostPairs;
        if (pairs > most)
            throw new Refusal(
                    413,
                    "a matrix " + (isPairwise ? "with snap or nearest " : "") + "may have " + most
                            + " pairs at most; ask in parts");
    }

    private static Map<String, Object> lengths(
            List<Place> sources, List<Place> targets, Notation notation, Router router) {
        Trip trip = notation.newTrip();
        // With changes the router heeds an interrupt itself, and tiles would repeat its searches.
        double[] lengths =
                trip instanceof RoadTrip || (notation instanceof NodeNotation nodes && nodes.changes() != null)
                        ? trip.lengths(router, sources, targets)
                        : inTiles(trip, router, sources, targets);
        List<Object> moved = new ArrayList<>();
        for (int pair = 0; pair < lengths.length; pair++) {
            Backlog.requireWanted();
            Place from = sources.get(pair / targets.size());
            Place to = targets.get(pair % targets.size());
            if (!trip.mayMove(from, to, lengths[pair]) || trip.find(router, from, to, false) != Status.OK) continue;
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
        if (trip instanceof RoadTrip drives)
            answer.put(
                    Answers.SNAPPED_METRES,
                    Json.object("sources", drives.sourcesMoved(sources), "targets", drives.targetsMoved(targets)));
        return answer;
    }

    private static double[] inTiles(Trip trip, Router router, List<Place> sources, List<Place> targets) {
        double[] lengths = new double[sources.size() * targets.size()];
        for (int top = 0; top < sources.size(); top += TILE) {
            List<Place> rows = sources.subList(top, Math.min(sources.size(), top + TILE));
            for (int left = 0; left < targets.size(); left += TILE) {
                Backlog.requireWanted();
                List<Place> columns = targets.subList(left, Math.min(targets.size(), left + TILE));
                double[] tile = trip.lengths(router, rows, columns);
                for (int row = 0; row < rows.size(); row++)
                    System.arraycopy(
                            tile, row * columns.size(), lengths, (top + row) * targets.size() + left, columns.size());
            }
        }
        return lengths;
    }
}
