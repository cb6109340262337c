package dev.cairn.text.answer;

import dev.cairn.runtime.Capability;
import dev.cairn.runtime.IndexInfo;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.RoadTrip;
import dev.cairn.text.place.Trip;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The JSON objects that both the command line and the server give. */
public final class Answers {
    /** The field that gives the end of a route that falls short. */
    public static final String MOVED_TO = "moved_to";

    public static final String SMOOTH_LENGTH = "smooth_length";
    public static final String WAYPOINTS = "waypoints";

    /** The field that gives the positions on a path from which it goes through a portal. */
    public static final String JUMPS = "jumps";

    /** The same for the positions among the waypoints. */
    public static final String WAYPOINT_JUMPS = "waypoint_jumps";

    public static final String FROM_SNAPPED = "from_snapped_metres";
    public static final String TO_SNAPPED = "to_snapped_metres";

    /** The field that says for each of several places on roads how far it moved. */
    public static final String SNAPPED_METRES = "snapped_metres";

    private Answers() {}

    public static String word(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    /** A trip's latest answer. The object reads the trip when it is written, so write it before the trip is reused. */
    public static Map<String, Object> route(Notation notation, Trip trip, Status status, boolean withPath) {
        Map<String, Object> answer = Json.object("status", word(status));
        if (status != Status.OK) return answer;
        answer.put("length", new Json.Length(trip.length()));
        notation.figureName(withPath).ifPresent(name -> answer.put(name, trip.figure()));
        if (notation.addsMetres()) answer.put("metres", trip.metres());
        if (trip.fallsShort()) answer.put(MOVED_TO, Json.point(trip, trip.size() - 1));
        if (trip instanceof RoadTrip drive) {
            answer.put(FROM_SNAPPED, drive.route().start().metresAway());
            answer.put(TO_SNAPPED, drive.route().end().metresAway());
        }
        if (notation.smooths()) addLines(answer, trip);
        if (withPath) addPath(answer, trip);
        return answer;
    }

    private static void addLines(Map<String, Object> answer, Trip trip) {
        int[] waypoints = trip.waypoints().toArray();
        answer.put(SMOOTH_LENGTH, new Json.Length(trip.smoothLength()));
        answer.put(
                WAYPOINTS,
                IntStream.of(waypoints)
                        .mapToObj(point -> Json.point(trip, point))
                        .toList());
        List<Integer> jumps = IntStream.range(0, waypoints.length)
                .filter(i -> trip.jumpsFrom(waypoints[i]))
                .boxed()
                .toList();
        if (!jumps.isEmpty()) answer.put(WAYPOINT_JUMPS, jumps);
    }

    private static void addPath(Map<String, Object> answer, Trip trip) {
        answer.put("path", Json.path(trip));
        List<Integer> jumps =
                IntStream.range(0, trip.size()).filter(trip::jumpsFrom).boxed().toList();
        if (!jumps.isEmpty()) answer.put(JUMPS, jumps);
    }

    /** Adds the streets to the answer of a trip, if it found a route on roads. */
    public static void addStreets(Map<String, Object> answer, Trip trip) {
        if (trip instanceof RoadTrip drive && trip.size() > 0) answer.put("streets", drive.streets());
    }

    /** A trip's points as one field of a table, with spaces between them. */
    public static void printPath(Printer out, Trip trip) {
        for (int i = 0; i < trip.size(); i++) printPoint(i == 0 ? out : out.symbol(' '), trip, i);
    }

    /** The same for its waypoints. */
    public static void printWaypoints(Printer out, Trip trip) {
        trip.waypoints().forEach(point -> printPoint(point == 0 ? out : out.symbol(' '), trip, point));
    }

    /** Its jumps, each as two points with a {@code >} between them. */
    public static void printJumps(Printer out, Trip trip) {
        int[] entrances = trip.waypoints().filter(trip::jumpsFrom).toArray();
        for (int i = 0; i < entrances.length; i++) {
            printPoint(i == 0 ? out : out.symbol(' '), trip, entrances[i]);
            printPoint(out.symbol('>'), trip, entrances[i] + 1);
        }
    }

    /** One point, with a comma between its coordinates. */
    public static void printPoint(Printer out, Trip trip, int point) {
        for (int i = 0; i < trip.dimensions(); i++) trip.write(point, i, i == 0 ? out : out.symbol(','));
    }

    /** A route as a GeoJSON feature, whose geometry is null if there is no route. */
    public static Map<String, Object> feature(Map<String, Object> route) {
        Map<String, Object> properties = new LinkedHashMap<>(route);
        Object path = properties.remove("path");
        return Json.object(
                "type",
                "Feature",
                "properties",
                properties,
                "geometry",
                path == null ? Json.NULL : Json.object("type", "LineString", "coordinates", path));
    }

    public static Map<String, Object> info(String name, RouteIndex index) {
        IndexInfo info = index.info();
        Map<String, Object> answer = Json.object(
                "name",
                name,
                "type",
                index.isGrid() ? "grid" : index.capabilities().contains(Capability.ROADS) ? "roads" : "graph");
        if (index.isGrid()) answer.putAll(Json.object("width", index.width(), "height", index.height()));
        info.notes().forEach(answer::putIfAbsent);
        answer.remove("profile_text");
        answer.putAll(Json.object(
                "searches",
                index.searches(),
                "capabilities",
                index.capabilities().stream()
                        .map(capability -> capability.name().toLowerCase(Locale.ROOT))
                        .toList(),
                "format_version",
                info.formatVersion(),
                "bytes",
                info.bytes(),
                "counts",
                info.counts(),
                "sections",
                info.sections()));
        return answer;
    }
}
