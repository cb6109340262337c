package dev.cairn.server.osrm;

import dev.cairn.runtime.RoadRoute;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Refusal;
import dev.cairn.text.answer.Json;
import dev.cairn.text.directions.Course;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a leg can list for each of its segments, or for the ends of those. */
enum Annotation {
    NODES,
    DISTANCE,
    DURATION,
    WEIGHT,
    SPEED,
    DATASOURCES;

    static List<Annotation> asked(Call call) {
        String value = call.parameter("annotations", "false");
        if (value.matches("true|false")) return value.equals("true") ? List.of(values()) : List.of();
        return Stream.of(value.split(",", -1)).map(Annotation::named).toList();
    }

    private static Annotation named(String word) {
        return Stream.of(values())
                .filter(annotation -> annotation.word().equals(word))
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        "InvalidOptions",
                        "annotations are true, false or a list of "
                                + Stream.of(values()).map(Annotation::word).toList()));
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The list for the leg between two stops. */
    Json.Value of(Drives drives, int first, int last) {
        return json -> {
            json.writeStartArray();
            double metres = 0;
            double seconds = 0;
            for (int stop = first; stop < last; stop++) {
                RoadRoute route = drives.from(stop);
                long[] ids = this == NODES ? drives.roads().nodeIds(route) : new long[0];
                if (this == NODES && stop == first) json.writeNumber(ids[0]);
                for (int point = 1, end = drives.pointsFrom(stop); point < route.size(); point++) {
                    metres += metres(route, point);
                    seconds += route.seconds(point) - route.seconds(point - 1) - route.turnSeconds(point - 1);
                    // A stop that is passed leaves its part of a segment to the next point.
                    if (point == end) break;
                    Json.write(json, value(ids, point, metres, seconds));
                    metres = 0;
                    seconds = 0;
                }
            }
            json.writeEndArray();
        };
    }

    /** That of a point, or of the segment that ends there. As in OSRM, a segment's time has no turn in it. */
    private Object value(long[] ids, int point, double metres, double seconds) {
        return switch (this) {
            case NODES -> ids[point];
            case DISTANCE -> metres;
            case DURATION, WEIGHT -> seconds;
            case SPEED -> seconds > 0 ? metres / seconds : 0.0;
            case DATASOURCES -> 0;
        };
    }

    private static double metres(RoadRoute route, int point) {
        return Course.metres(route.lon(point - 1), route.lat(point - 1), route.lon(point), route.lat(point));
    }
}
