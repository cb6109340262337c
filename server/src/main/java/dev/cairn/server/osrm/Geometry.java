package dev.cairn.server.osrm;

import dev.cairn.server.http.Call;
import dev.cairn.text.answer.Json;
import dev.cairn.text.directions.Course;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The forms of a line in an answer. */
enum Geometry {
    POLYLINE,
    POLYLINE6,
    GEOJSON;

    private interface PointWriter {
        void write(double lon, double lat) throws IOException;
    }

    static Geometry asked(Call call) {
        return valueOf(
                call.choice("geometries", "polyline", "polyline6", "geojson").toUpperCase(Locale.ROOT));
    }

    Json.Value of(Course course) {
        return of(1, only -> course);
    }

    /** One line of so many pieces, each of which begins where the last ends. Only one is held at a time. */
    Json.Value of(int pieces, IntFunction<Course> piece) {
        if (this == GEOJSON) {
            Json.Value coordinates = json -> {
                json.writeStartArray();
                forEachPoint(pieces, piece, (lon, lat) -> Json.write(json, List.of(lon, lat)));
                json.writeEndArray();
            };
            return json -> Json.write(json, Json.object("type", "LineString", "coordinates", coordinates));
        }
        return json -> {
            Polyline polyline = new Polyline(this == POLYLINE ? 1e5 : 1e6);
            json.writeRawValue("\"");
            // Of a polyline's characters, JSON escapes only this one.
            forEachPoint(
                    pieces,
                    piece,
                    (lon, lat) -> json.writeRaw(polyline.encode(lon, lat).replace("\\", "\\\\")));
            json.writeRaw('"');
        };
    }

    private static void forEachPoint(int pieces, IntFunction<Course> piece, PointWriter writer) throws IOException {
        for (int i = 0; i < pieces; i++) {
            Course course = piece.apply(i);
            for (int point = i == 0 ? 0 : 1; point < course.size(); point++)
                writer.write(course.lon(point), course.lat(point));
        }
    }

    /** Douglas and Peucker's algorithm, with a tolerance in degrees. */
    static Course simplified(Course line, double tolerance) {
        Course kept = new Course();
        kept.add(line.lon(0), line.lat(0));
        Deque<Integer> ends = new ArrayDeque<>(List.of(line.size() - 1));
        for (int start = 0; !ends.isEmpty(); ) {
            Line2D chord = new Line2D.Double(
                    line.lon(start), line.lat(start), line.lon(ends.element()), line.lat(ends.element()));
            IntToDoubleFunction offset = point -> chord.ptSegDist(line.lon(point), line.lat(point));
            int farthest = IntStream.range(start + 1, ends.element())
                    .reduce((one, other) -> offset.applyAsDouble(other) > offset.applyAsDouble(one) ? other : one)
                    .orElse(start);
            if (offset.applyAsDouble(farthest) > tolerance) {
                ends.push(farthest);
            } else {
                start = ends.pop();
                kept.add(line.lon(start), line.lat(start));
            }
        }
        return kept;
    }
}
