package dev.cairn.server.osrm;

import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPlace;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.server.http.Backlog;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Refusal;
import dev.cairn.text.answer.Json;
import dev.cairn.text.number.Decimals;
import java.awt.geom.Point2D;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What OSRM's services share: the coordinates, the general options, and snapping. */
final class OsrmQuery {
    private static final Set<String> GENERAL = Set.of(
            "radiuses", "bearings", "approaches", "hints", "generate_hints", "skip_waypoints", "snapping", "exclude");
    private static final Pattern POLYLINE = Pattern.compile("polyline(6?)\\((.+)\\)");

    private final Call call;
    private final RoadMap roads;
    private final List<Point2D> coordinates;
    private final List<RoadPlace> places;
    private final boolean hasWaypoints;
    private final boolean hasHints;
    private final Map<Integer, RoadPoint> snapped = new HashMap<>();

    OsrmQuery(Call call, RouteIndex index, String... options) {
        this.call = call;
        roads = index.roadMap().orElseThrow(() -> Refusal.of("InvalidUrl", "this map has no roads"));
        call.allowOnly(Stream.concat(GENERAL.stream(), Stream.of(options)).collect(Collectors.toSet()));
        if (call.segment("coordinates").endsWith(".flatbuffers"))
            throw Refusal.of("NotImplemented", "the only format is json, not flatbuffers");
        if (!call.parameter("exclude", "none").equals("none"))
            throw Refusal.of(
                    "InvalidQuery", "exclude is not supported; build a second map without those roads, and serve both");
        // The nearest road that has a bearing may be far.
        call.workplace().leaveEventLoopIf(call.query().containsKey("bearings"));
        coordinates = parse(call.segment("coordinates").replaceFirst("\\.json$", ""));
        call.workplace().leaveEventLoopIf(size() > 2);
        List<String> radiuses = perCoordinate("radiuses");
        List<String> bearings = perCoordinate("bearings");
        List<String> approaches = perCoordinate("approaches");
        places = IntStream.range(0, size())
                .mapToObj(
                        i -> approached(place(coordinates.get(i), radiuses.get(i), bearings.get(i)), approaches.get(i)))
                .toList();

        call.choice("snapping", "default", "any");
        hasWaypoints = !call.isOn("skip_waypoints");
        hasHints = call.choice("generate_hints", "true", "false").equals("true");
    }

    private static List<Point2D> parse(String text) {
        Matcher polyline = POLYLINE.matcher(text);
        if (polyline.matches())
            return Polyline.decode(polyline.group(2), polyline.group(1).isEmpty() ? 1e5 : 1e6);
        return Stream.of(text.split(";", -1))
                .map(pair -> pair(pair, "coordinates are lon,lat;lon,lat"))
                .toList();
    }

    private static Point2D pair(String text, String form) {
        String[] numbers = text.split(",", -1);
        if (numbers.length != 2) throw Refusal.of("InvalidQuery", form);
        return new Point2D.Double(Decimals.parse(numbers[0]), Decimals.parse(numbers[1]));
    }

    private static RoadPlace place(Point2D coordinate, String radius, String bearing) {
        double metres = radius.matches("|unlimited") ? Double.POSITIVE_INFINITY : Decimals.parse(radius);
        Point2D heading = pair(bearing.isEmpty() ? "0,180" : bearing, "bearings are value,range;value,range");
        try {
            return RoadPlace.at(coordinate.getX(), coordinate.getY())
                    .within(metres)
                    .bearing(heading.getX(), heading.getY());
        } catch (IllegalArgumentException e) {
            throw Refusal.of("InvalidValue", String.valueOf(e.getMessage()));
        }
    }

    private static RoadPlace approached(RoadPlace place, String approach) {
        return switch (approach) {
            case "", "unrestricted" -> place;
            case "curb" -> place.atCurb();
            case "opposite" -> place.acrossRoad();
            default -> throw Refusal.of("InvalidOptions", "an approach is curb, opposite or unrestricted");
        };
    }

    private List<String> perCoordinate(String option) {
        String value = call.parameter(option, "");
        List<String> elements = value.isEmpty() ? Collections.nCopies(size(), "") : List.of(value.split(";", -1));
        if (elements.size() != size())
            throw Refusal.of("InvalidOptions", option + " must have one element for each coordinate");
        return elements;
    }

    RoadMap roads() {
        return roads;
    }

    int size() {
        return coordinates.size();
    }

    Point2D coordinate(int i) {
        return coordinates.get(i);
    }

    /** Up to so many points on roads near a coordinate. VROOM reads which one has none from these very words. */
    List<RoadPoint> near(int coordinate, int count) {
        Backlog.requireWanted();
        List<RoadPoint> points = roads.snap(places.get(coordinate), count);
        if (points.isEmpty())
            throw Refusal.of("NoSegment", "Could not find a matching segment for coordinate " + coordinate);
        return points;
    }

    int[] all() {
        return IntStream.range(0, size()).toArray();
    }

    /** The coordinates that an option such as {@code sources} lists. */
    int[] indexes(String option) {
        String value = call.parameter(option, "all");
        if (value.equals("all")) return all();
        long[] listed =
                Stream.of(value.split(";", -1)).mapToLong(Decimals::parseWhole).toArray();
        if (LongStream.of(listed).anyMatch(i -> i < 0 || i >= size()))
            throw Refusal.of("InvalidOptions", option + " has an index that is no coordinate's");
        return LongStream.of(listed).mapToInt(Math::toIntExact).toArray();
    }

    List<RoadPoint> snapped(int[] indexes) {
        return IntStream.of(indexes)
                .mapToObj(i -> snapped.computeIfAbsent(i, unused -> near(i, 1).get(0)))
                .toList();
    }

    Map<String, Object> waypoint(RoadPoint point) {
        Map<String, Object> waypoint = hasHints ? Json.object("hint", "") : Json.object();
        waypoint.putAll(Json.object(
                "distance",
                point.metresAway(),
                "name",
                roads.street(point).name(),
                "location",
                List.of(point.lon(), point.lat())));
        return waypoint;
    }

    /** Adds waypoints to an answer, unless they are to be skipped. */
    void addWaypoints(
            Map<String, Object> answer, String field, List<RoadPoint> points, Function<RoadPoint, Object> form) {
        if (hasWaypoints)
            answer.put(field, Json.array(points.size(), (json, i) -> Json.write(json, form.apply(points.get(i)))));
    }
}
