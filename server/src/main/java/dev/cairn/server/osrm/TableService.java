package dev.cairn.server.osrm;

import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadTable;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Refusal;
import dev.cairn.text.answer.Json;
import dev.cairn.text.directions.Course;
import dev.cairn.text.number.Decimals;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** One request for a table. */
final class TableService {
    private static final double GREATEST_FACTOR = 1e100;

    private final OsrmQuery query;
    private final String annotations;
    private final int[] sources;
    private final int[] targets;

    /** In metres a second, for the straight line between a pair with no route. */
    private final OptionalDouble fallbackSpeed;

    private final boolean fallsBackOnSnapped;
    private final double scale;

    TableService(Call call, RouteIndex index, int mostPairs) {
        call.workplace().leaveEventLoop();
        query = new OsrmQuery(
                call,
                index,
                "sources",
                "destinations",
                "annotations",
                "fallback_speed",
                "fallback_coordinate",
                "scale_factor");
        annotations = call.choice(
                        "annotations",
                        "duration",
                        "distance",
                        "duration,distance",
                        "distance,duration",
                        "true",
                        "false")
                .replace("true", "duration,distance");
        fallbackSpeed = positive(call, "fallback_speed");
        fallsBackOnSnapped =
                call.choice("fallback_coordinate", "input", "snapped").equals("snapped");
        scale = positive(call, "scale_factor").orElse(1);
        sources = query.indexes("sources");
        targets = query.indexes("destinations");
        if ((long) sources.length * targets.length > mostPairs)
            throw Refusal.of("TooBig", "a table may have " + mostPairs + " pairs at most");
    }

    private static OptionalDouble positive(Call call, String option) {
        if (!call.query().containsKey(option)) return OptionalDouble.empty();
        double value = Decimals.parse(call.required(option));
        if (value < 1 / GREATEST_FACTOR || value > GREATEST_FACTOR)
            throw Refusal.of("InvalidOptions", option + " must be from 1e-100 to 1e100");
        return OptionalDouble.of(value);
    }

    Map<String, Object> answer(Router router) {
        RoadTable table = query.roads()
                .table(router, query.snapped(sources), query.snapped(targets), annotations.contains("distance"));
        List<RoadPoint> starts = table.sources();
        List<RoadPoint> ends = table.targets();
        double[] seconds = table.seconds();
        double[] metres = table.metres();
        Map<String, Object> answer = Json.object("code", "Ok");
        if (fallbackSpeed.isPresent()) {
            int[] pairs = IntStream.range(0, seconds.length)
                    .filter(pair -> Double.isInfinite(seconds[pair]))
                    .toArray();
            for (int pair : pairs) {
                Point2D from = fallback(sources, starts, pair / targets.length);
                Point2D to = fallback(targets, ends, pair % targets.length);
                double straight = Course.metres(from.getX(), from.getY(), to.getX(), to.getY());
                seconds[pair] = straight / fallbackSpeed.getAsDouble();
                if (metres.length > 0) metres[pair] = straight;
            }
            answer.put(
                    "fallback_speed_cells",
                    Json.array(
                            pairs.length,
                            (json, i) ->
                                    Json.write(json, List.of(pairs[i] / targets.length, pairs[i] % targets.length))));
        }
        Arrays.setAll(seconds, pair -> scale * seconds[pair]);
        if (annotations.contains("duration"))
            answer.put("durations", Json.matrix(seconds, sources.length, targets.length));
        if (annotations.contains("distance"))
            answer.put("distances", Json.matrix(metres, sources.length, targets.length));
        query.addWaypoints(answer, "sources", starts, query::waypoint);
        query.addWaypoints(answer, "destinations", ends, query::waypoint);
        return answer;
    }

    private Point2D fallback(int[] coordinates, List<RoadPoint> snapped, int i) {
        return fallsBackOnSnapped
                ? new Point2D.Double(snapped.get(i).lon(), snapped.get(i).lat())
                : query.coordinate(coordinates[i]);
    }
}
