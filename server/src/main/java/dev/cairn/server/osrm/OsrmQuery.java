package dev.cairn.server.osrm;

import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Refusal;
import dev.cairn.text.answer.Json;
import dev.cairn.text.number.Decimals;
import java.awt.geom.Point2D;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What OSRM's services share: the coordinates, the general options, and snapping. */
final class OsrmQuery {
    private static final int MOST_COORDINATES = 500;
    private static final Set<String> GENERAL =
            Set.of("radiuses", "bearings", "approaches", "hints", "generate_hints", "skip_waypoints");
    private static final Pattern POLYLINE = Pattern.compile("polyline(6?)\\((.*)\\)");

    private final Call call;
    private final RoadMap roads;
    private final List<Point2D> coordinates;
    private final List<String> radiuses;

    OsrmQuery(Call call, RouteIndex index, String... options) {
        this.call = call;
        roads = index.roadMap().orElseThrow(() -> Refusal.of("InvalidUrl", "this map has no roads"));
        call.allowOnly(Stream.concat(GENERAL.stream(), Stream.of(options)).collect(Collectors.toSet()));
        coordinates = parse(call.segment("coordinates").replaceFirst("\\.json$", ""));
        if (coordinates.size() > MOST_COORDINATES)
            throw Refusal.of("TooBig", "a request may have " + MOST_COORDINATES + " coordinates at most");
        if (!coordinates.stream().allMatch(point -> Math.abs(point.getX()) <= 180 && Math.abs(point.getY()) <= 90))
            throw Refusal.of("InvalidValue", "a coordinate is not a longitude and a latitude");
        radiuses = perCoordinate("radiuses");
        if (!perCoordinate("bearings").stream().allMatch(String::isEmpty)
                || !perCoordinate("approaches").stream().allMatch(approach -> approach.matches("|unrestricted"))) {
            throw Refusal.of("InvalidOptions", "bearings and approaches are not supported");
        }
    }

    private static List<Point2D> parse(String text) {
        Matcher polyline = POLYLINE.matcher(text);
        if (polyline.matches())
            return Polyline.decode(polyline.group(2), polyline.group(1).isEmpty() ? 1e5 : 1e6);
        return Stream.of(text.split(";", -1))
                .map(pair -> pair.split(",", -1))
                .<Point2D>map(pair -> {
                    if (pair.length != 2) throw Refusal.of("InvalidQuery", "coordinates are lon,lat;lon,lat");
                    return new Point2D.Double(Decimals.parse(pair[0]), Decimals.parse(pair[1]));
                })
                .toList();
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

    /** Up to so many points on roads near a coordinate, within its radius. */
    List<RoadPoint> near(int coordinate, int count) {
        double radius = radiuses.get(coordinate).matches("|unlimited")
                ? Double.POSITIVE_INFINITY
                : Decimals.parse(radiuses.get(coordinate));
        List<RoadPoint> points =
                roads
                        .nearest(
                                coordinates.get(coordinate).getX(),
                                coordinates.get(coordinate).getY(),
                                count)
                        .stream()
                        .filter(point -> point.metresAway() <= radius)
                        .toList();
        if (points.isEmpty()) throw Refusal.of("NoSegment", "no road is near enough to coordinate " + coordinate);
        return points;
    }

    /** The snapped coordinates that an option such as {@code sources} lists. */
    List<RoadPoint> snapped(String option) {
        String value = call.parameter(option, "all");
        LongStream chosen = value.equals("all")
                ? LongStream.range(0, size())
                : Stream.of(value.split(";", -1)).mapToLong(Decimals::parseWhole);
        return chosen.mapToObj(i -> {
                    if (i < 0 || i >= size())
                        throw Refusal.of("InvalidOptions", option + " has an index that is no coordinate's");
                    return near((int) i, 1).get(0);
                })
                .toList();
    }

    /** Adds waypoints to an answer, unless they are to be skipped. The index has no names of streets. */
    void addWaypoints(Map<String, Object> answer, String field, List<RoadPoint> points) {
        if (call.choice("skip_waypoints", "false", "true").equals("true")) return;
        answer.put(
                field,
                points.stream()
                        .map(point -> Json.object(
                                "hint",
                                "",
                                "distance",
                                point.metresAway(),
                                "name",
                                "",
                                "location",
                                List.of(point.lon(), point.lat())))
                        .toList());
    }
}
