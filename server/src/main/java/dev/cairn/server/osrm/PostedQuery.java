package dev.cairn.server.osrm;

import dev.cairn.server.http.Body;
import dev.cairn.server.http.Call;
import dev.cairn.server.http.Refusal;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A request whose coordinates and options are in a JSON body. Its keys are the names that the options have in a URL. */
final class PostedQuery {
    private static final String COORDINATES = "coordinates";
    private static final Set<String> WITH_COMMAS = Set.of("annotations", "exclude");

    private static final Set<String> EMPTY_IS_USUAL =
            Set.of("annotations", "exclude", "sources", "destinations", "waypoints");

    private PostedQuery() {}

    /** The same request as a URL would have it. */
    static Call asUrl(Call call) {
        JsonObject json = Body.of(call, COORDINATES).json();
        if (json.getValue(COORDINATES) == null) throw Refusal.of("InvalidQuery", "the body has no coordinates");
        String format = Objects.toString(json.remove("format"), "json");
        if (!format.matches("json|flatbuffers")) throw Refusal.of("InvalidOptions", "the only format is json");
        Map<String, String> path = new HashMap<>(call.path());
        path.put(COORDINATES, elements(json.remove(COORDINATES)) + "." + format);
        for (String name : List.copyOf(json.fieldNames())) {

            if (json.getValue(name) instanceof JsonArray list && list.isEmpty() && EMPTY_IS_USUAL.contains(name))
                json.remove(name);
            else if (json.getValue(name) != null && !WITH_COMMAS.contains(name))
                json.put(name, elements(json.getValue(name)));
        }
        return new Body(json).asParametersOf(new Call(path, call.query(), call.body(), call.workplace()), name -> true);
    }

    /** A list has semicolons between its elements, and one that is null is left empty. */
    private static String elements(@Nullable Object value) {
        if (!(value instanceof JsonArray list)) return String.valueOf(value);
        return list.stream()
                .map(element -> element == null ? "" : Body.text(element))
                .collect(Collectors.joining(";"));
    }
}
