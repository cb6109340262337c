package dev.cairn.runtime.internal.answer;

import dev.cairn.runtime.IndexInfo;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.runtime.internal.text.Json;
import java.util.Locale;
import java.util.Map;

/** The JSON objects that both the command line and the server give. */
public final class Answers {
    private Answers() {}

    public static String word(Status status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    /** The status that goes with what {@link Router#distance} returned. */
    public static Status status(RouteIndex index, int from, int to, double length) {
        if (length < Double.POSITIVE_INFINITY) return Status.OK;
        Status start = index.status(from);
        Status end = index.status(to);
        if (start == Status.OUTSIDE || end == Status.OUTSIDE) return Status.OUTSIDE;
        return start == Status.OK && end == Status.OK ? Status.UNREACHABLE : Status.BLOCKED;
    }

    /** The object reads the route when it is written, so write it before the route is reused. */
    public static Map<String, Object> route(RouteIndex index, Notation notation, Status status, Route route) {
        Map<String, Object> answer = Json.object("status", word(status));
        if (status != Status.OK) return answer;
        answer.put("length", route.length());
        if (index.isGrid()) answer.put("turns", route.turns());
        answer.put("path", Json.array(route.size(), (json, i) -> notation.appendJson(json, route.node(i))));
        return answer;
    }

    public static Map<String, Object> info(String name, RouteIndex index) {
        IndexInfo info = index.info();
        Map<String, Object> answer = Json.object("name", name, "type", index.isGrid() ? "grid" : "graph");
        if (index.isGrid()) answer.putAll(Json.object("width", index.width(), "height", index.height()));
        info.notes().forEach(answer::putIfAbsent);
        answer.putAll(Json.object(
                "searches",
                index.searches(),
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
