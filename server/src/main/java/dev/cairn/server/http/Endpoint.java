package dev.cairn.server.http;

import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/** One route of the API. Its answer begins on an event loop, and must {@linkplain Workplace leave that} for any long work.
 *
 * @param isVital whether it is answered even on a connection that the budget does not allow, and never waits for the backlog
 */
public record Endpoint(HttpMethod method, String path, boolean isVital, Function<Call, Reply> answer) {
    List<HttpMethod> methods() {
        return method.equals(HttpMethod.GET) ? List.of(method, HttpMethod.HEAD) : List.of(method);
    }

    boolean hasPath(String asked) {
        return asked.matches(Pattern.quote(path).replaceAll("\\{\\w+}", "\\\\E[^/]+\\\\Q") + "/?");
    }

    public static Endpoint quick(String path, Function<Call, Reply> answer) {
        return new Endpoint(HttpMethod.GET, path, false, answer);
    }

    public static Endpoint vital(String path, Function<Call, Reply> answer) {
        return new Endpoint(HttpMethod.GET, path, true, answer);
    }

    public static Endpoint slow(HttpMethod method, String path, Function<Call, Reply> answer) {
        return new Endpoint(method, path, false, call -> {
            call.workplace().leaveEventLoop();
            return answer.apply(call);
        });
    }

    public static Endpoint page(String path, String resource, String type) {
        Reply page = Reply.resource(resource, type + "; charset=utf-8");
        return quick(path, call -> page);
    }
}
