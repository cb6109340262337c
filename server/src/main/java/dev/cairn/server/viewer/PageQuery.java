package dev.cairn.server.viewer;

import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.server.api.RequestChanges;
import dev.cairn.server.http.Body;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Refusal;
import dev.cairn.server.http.Settings;
import dev.cairn.text.answer.Answers;
import dev.cairn.text.answer.Json;
import dev.cairn.text.directions.Names;
import dev.cairn.text.directions.Step;
import dev.cairn.text.directions.Steps;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.place.NodeNotation;
import dev.cairn.text.place.NodeTrip;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.ReachRows;
import dev.cairn.text.place.RoadNotation;
import dev.cairn.text.place.RoadTrip;
import dev.cairn.text.place.Trip;
import dev.cairn.text.reach.Isochrones;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One request of the page for routes or for a reach, on one version of a map. */
final class PageQuery {
    private static final int MOST_ALTERNATIVES = 2;

    /** A click may miss an open cell by this share of the map's side. */
    private static final int SLACK = 128;

    /** The isochrones of a limit, as shares of it. */
    private static final List<Double> BANDS = List.of(1.0, 2 / 3.0, 1 / 3.0);

    private final Call call;
    private final RouteIndex index;
    private final Router router;
    private final @Nullable Canvas canvas;
    private final Notation notation;

    PageQuery(Call posted, RouteIndex index, Router router, @Nullable Canvas canvas) {
        Body body = Body.of(posted, "from and to");
        call = body.asParametersOf(posted, name -> !name.equals(RequestChanges.FIELD));
        this.index = index;
        this.router = router;
        this.canvas = canvas;
        Integer snap = index.isGrid()
                ? Math.min(Settings.FARTHEST_SNAP, 2 + Math.max(index.width(), index.height()) / SLACK)
                : null;
        notation = Notation.of(
                index,
                false,
                snap,
                false,
                RequestChanges.read(body, call, index).edits());
    }

    private End end(String name) {
        return End.read(call.parameter(name, ""), index, notation, canvas);
    }

    Map<String, Object> routes() {
        List<End> ends = List.of(end("from"), end("to"));
        for (End end : ends) {
            if (end.place() != null) end.settle(end.place(), canvas);
        }
        Map<String, Object> answer =
                Json.object("ends", ends.stream().map(End::told).toList(), "routes", List.of());
        Place from = ends.get(0).place();
        Place to = ends.get(1).place();
        if (from == null || to == null) return answer;

        Trip trip = notation.newTrip();
        long start = System.nanoTime();
        Status status = trip.find(router, from, to, true);
        answer.putAll(Json.object("micros", (System.nanoTime() - start) / 1000.0, "status", Answers.word(status)));
        if (status != Status.OK) {
            ends.forEach(End::stay);
            return answer;
        }
        for (int i = 0; i < ends.size(); i++)
            ends.get(i).settle(trip.ends(from, to).get(i), canvas);
        answer.put(
                "routes",
                trip instanceof RoadTrip drive ? drives(drive.route()) : List.of(walk((NodeTrip) trip, from, to)));
        return answer;
    }

    private Map<String, Object> walk(NodeTrip trip, Place from, Place to) {
        Map<String, Object> route = lineOf(trip);
        route.putAll(Json.object("length", trip.length(), "size", trip.size()));
        if (index.isGrid()) route.putAll(Json.object("distance", trip.metres(), "turns", trip.figure()));
        if (call.isOn("smooth")) {
            NodeTrip smoothed = (NodeTrip) notation.smoothing(true).newTrip();
            smoothed.find(router, from, to, true);
            Map<String, Object> lines = lineOf(smoothed);
            lines.put("length", smoothed.smoothLength());
            route.put("smoothed", lines);
        }
        return route;
    }

    /** Its waypoints, and the positions among them from which it jumps. */
    private Map<String, Object> lineOf(NodeTrip trip) {
        int[] waypoints = trip.waypoints().toArray();
        List<Json.Value> line = canvas == null
                ? List.of()
                : IntStream.of(waypoints)
                        .map(trip.route()::node)
                        .mapToObj(node -> Encoding.json(canvas.locate(new Place(Status.OK, node, node))))
                        .toList();
        return Json.object(
                "line",
                line,
                "jumps",
                IntStream.range(0, waypoints.length)
                        .filter(i -> trip.jumpsFrom(waypoints[i]))
                        .boxed()
                        .toList());
    }

    private List<Map<String, Object>> drives(RoadRoute quickest) {
        RoadMap roads = index.roadMap().orElseThrow();
        return Stream.concat(Stream.of(quickest), roads.alternatives(router, quickest, MOST_ALTERNATIVES).stream())
                .map(route -> Json.object(
                        "length", route.seconds(),
                        "distance", route.metres(),
                        "line",
                                Json.array(
                                        route.size(),
                                        (json, i) -> Json.write(json, List.of(route.lon(i), route.lat(i)))),
                        "jumps", List.of(),
                        "steps", stepsOf(roads, route)))
                .toList();
    }

    private static List<Map<String, Object>> stepsOf(RoadMap roads, RoadRoute route) {
        Steps steps = new Steps(roads);
        List<Step> all = new ArrayList<>(steps.add(route));
        all.addAll(steps.arrive());
        return all.stream()
                .map(step -> Json.object(
                        "maneuver", step.maneuver().word(),
                        "modifier", step.modifier().word(),
                        "exit", step.exit(),
                        "street", Names.label(step.onto().street()),
                        "destinations", step.onto().sign().destinations(),
                        "metres", step.metres(),
                        "at", List.of(step.at().lon(), step.at().lat())))
                .toList();
    }

    /** Outlines on roads, and an image on a grid. */
    Map<String, Object> reach() {
        Place start = end("from").place();
        if (start == null || start.status() != Status.OK) throw new Refusal(400, "a reach needs a start on the map");
        double within = Decimals.parse(call.required("within"));
        if (notation instanceof RoadNotation roads) {
            String limits =
                    BANDS.stream().map(share -> Decimals.format(share * within)).collect(Collectors.joining(","));
            return Json.object(
                    "outlines", new Isochrones(index, roads, List.of(start), limits, false).outlines(router));
        }
        if (!index.isGrid()) throw new Refusal(400, "the page draws a reach on grids and roads");
        ReachImage image = new ReachImage(index);
        new ReachRows((NodeNotation) notation, List.of(start), Decimals.format(within), false).find(router, image);
        return image.fields();
    }
}
