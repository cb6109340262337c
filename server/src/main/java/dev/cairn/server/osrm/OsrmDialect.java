package dev.cairn.server.osrm;

import dev.cairn.server.http.Dialect;
import dev.cairn.server.http.Refusal;
import dev.cairn.server.http.Reply;
import dev.cairn.text.answer.Json;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Errors as OSRM's clients expect them. */
public final class OsrmDialect implements Dialect {
    private static final Pattern SERVICE =
            Pattern.compile("/(route|table|nearest|match|trip|tile)/.*|/(?!viewer/)\\w+/v\\d+/[^/]+(/[^/]+)?");

    /** No polyline has a bracket, an equals sign or an ampersand. Only the first that opens is tried, so the time is linear. */
    private static final Pattern POLYLINE = Pattern.compile("(?>.*?/polyline6?(?:\\(|%28))([^)=&]*?)(?:\\)|%29)");

    public static boolean owns(String path) {
        return SERVICE.matcher(path).matches();
    }

    @Override
    public Reply reply(Refusal refusal) {
        String message = String.valueOf(refusal.getMessage());
        return Reply.brief(refusal.status(), Json.object("code", refusal.code(), "message", message, "error", message));
    }

    @Override
    public Refusal unknown(String path) {
        if (!path.matches("/(route|table|nearest)/.*"))
            return Refusal.of("InvalidService", "the services are route, table and nearest");
        return path.matches("/\\w+/v1(/.*)?")
                ? Refusal.of(
                        "InvalidUrl", "the path is /service/v1/profile/coordinates, and a POST leaves the last out")
                : Refusal.of("InvalidVersion", "the only version is v1");
    }

    /** A path that only a POST takes lacks its coordinates. */
    @Override
    public Refusal wrongMethod(String path, String allowed) {
        return allowed.equals("POST") ? unknown(path) : Dialect.super.wrongMethod(path, allowed);
    }

    /** A polyline may have a question mark, which clients do not escape. */
    @Override
    public String repaired(String target) {
        Matcher polyline = POLYLINE.matcher(target);
        if (!polyline.lookingAt() || target.lastIndexOf('?', polyline.start(1) - 1) >= 0) return target;
        return target.substring(0, polyline.start(1))
                + polyline.group(1).replace("?", "%3F")
                + target.substring(polyline.end(1));
    }
}
