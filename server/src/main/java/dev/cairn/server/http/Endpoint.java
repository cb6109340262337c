package dev.cairn.server.http;

import io.vertx.core.http.HttpMethod;
import java.util.function.Function;
import java.util.function.Predicate;

/** One route of the API. Work that may be long goes to the {@link Backlog}, so that the event loops stay quick. */
public record Endpoint(HttpMethod method, String path, Predicate<Call> isLong, Function<Call, Reply> answer) {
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
