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
            for (int stop = first; stop < last; stop++) {
                RoadRoute route = drives.from(stop);
                long[] ids = this == NODES ? drives.roads().nodeIds(route) : new long[0];
                for (int point = this == NODES && stop == first ? 0 : 1; point < route.size(); point++)
                    Json.write(json, value(route, ids, point));
            }
            json.writeEndArray();
        };
    }

    /** That of a point, or of the segment that ends there. */
    private Object value(RoadRoute route, long[] ids, int point) {
        return switch (this) {
            case NODES -> ids[point];
            case DISTANCE -> metres(route, point);
            case DURATION, WEIGHT -> seconds(route, point);
            case SPEED -> seconds(route, point) > 0 ? metres(route, point) / seconds(route, point) : 0.0;
            case DATASOURCES -> 0;
        };
    }

    private static double metres(RoadRoute route, int point) {
        return Course.metres(route.lon(point - 1), route.lat(point - 1), route.lon(point), route.lat(point));
    }

    private static double seconds(RoadRoute route, int point) {
        return route.seconds(point) - route.seconds(point - 1);
    }
}
