package dev.cairn.server.http;

import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** One route of the API. Work that may be long goes to the {@link Backlog}, so that the event loops stay quick. */
public record Endpoint(HttpMethod method, String path, Predicate<Call> isLong, Function<Call, Reply> answer) {
    List<HttpMethod> methods() {
        return method.equals(HttpMethod.GET) ? List.of(method, HttpMethod.HEAD) : List.of(method);
    }

    boolean hasPath(String asked) {
        return asked.matches(Pattern.quote(path).replaceAll("\\{\\w+}", "\\\\E[^/]+\\\\Q") + "/?");
    }

    public static Endpoint quick(String path, Function<Call, Reply> answer) {
        return new Endpoint(HttpMethod.GET, path, call -> false, answer);
    }

    public static Endpoint slow(HttpMethod method, String path, Function<Call, Reply> answer) {
        return new Endpoint(method, path, call -> true, answer);
    }

    public static Endpoint page(String path, String resource, String type) {
        Reply page = Reply.resource(resource, type + "; charset=utf-8");
        return quick(path, call -> page);
    }
}
