package dev.cairn.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.netty.handler.codec.http.QueryStringDecoder;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** What a request says, copied so that any thread may read it, and where it is being answered. */
public record Call(
        Map<String, String> path, Map<String, List<String>> query, Supplier<String> body, Workplace workplace) {
    private static final int MOST_PARAMETERS = 64;

    /** OSRM's lists have semicolons, which must not end a parameter. */
    static Call of(RoutingContext context, Workplace workplace) {

        return new Call(
                Map.copyOf(context.pathParams()),
                new QueryStringDecoder(context.request().uri(), UTF_8, true, MOST_PARAMETERS, true).parameters(),
                Upload.of(context),
                workplace);
    }

    Call at(Workplace other) {
        return new Call(path, query, body, other);
    }

    public String segment(String name) {
        return requireNonNull(path.get(name));
    }

    public String parameter(String name, String usual) {
        List<String> values = query.getOrDefault(name, List.of(usual));
        if (values.size() > 1) throw Refusal.of("InvalidQuery", "the parameter " + name + " is given twice");
        return values.get(0);
    }

    public String required(String name) {
        if (!query.containsKey(name)) throw new Refusal(400, "the parameter " + name + " is missing");
        return parameter(name, "");
    }

    /** The first choice is the default. */
    public String choice(String name, String... choices) {
        String value = parameter(name, choices[0]);
        if (List.of(choices).contains(value)) return value;
        throw Refusal.of(
                "InvalidOptions", name + " must be " + String.join(" or ", choices) + " here, not '" + value + "'");
    }

    /** An option that is false unless it is given as true. */
    public boolean isOn(String name) {
        return choice(name, "false", "true").equals("true");
    }

    public void allowOnly(Set<String> names) {
        for (String name : query.keySet()) {
            if (!names.contains(name))
                throw Refusal.of("InvalidQuery", "the parameter " + name + " is not supported here");
        }
    }
}
