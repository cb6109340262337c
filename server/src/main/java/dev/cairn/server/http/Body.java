package dev.cairn.server.http;

import io.vertx.core.json.DecodeException;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON object that a request has as its body. */
public record Body(JsonObject json) {
    /** The fields are named if it is none. */
    public static Body of(Call call, String fields) {
        try {
            return new Body(new JsonObject(call.body().get()));
        } catch (DecodeException e) {
            throw new Refusal(400, "the body must be a JSON object with " + fields);
        }
    }

    /** A value as a parameter would have it: a list has commas between its items. */
    public static String text(@Nullable Object value) {
        return value instanceof JsonArray fields
                ? fields.stream().map(String::valueOf).collect(Collectors.joining(","))
                : String.valueOf(value);
    }

    public boolean has(String name) {
        return json.getValue(name) != null;
    }

    public JsonArray list(String name, String items) {
        if (json.getValue(name) instanceof JsonArray list) return list;
        throw new Refusal(400, name + " must be a list of " + items);
    }

    /** The call with some of the fields as more parameters. */
    public Call asParametersOf(Call call, Predicate<String> isTaken) {
        Map<String, List<String>> query = new HashMap<>(call.query());
        for (String name : json.fieldNames()) {
            if (has(name) && isTaken.test(name))
                query.merge(
                        name,
                        List.of(text(json.getValue(name))),
                        (some, more) ->
                                Stream.concat(some.stream(), more.stream()).toList());
        }
        return new Call(call.path(), query, call.body(), call.workplace());
    }
}
