package dev.cairn.server.osrm;

import dev.cairn.server.http.Dialect;
import dev.cairn.server.http.Refusal;
import dev.cairn.server.http.Reply;
import dev.cairn.text.answer.Json;
import java.util.regex.Pattern;

/** Errors as OSRM's clients expect them. */
public final class OsrmDialect implements Dialect {
    private static final Pattern SERVICE = Pattern.compile("/(route|table|nearest|match|trip|tile)/([^/]*).*");

    public static boolean owns(String path) {
        return SERVICE.matcher(path).matches();
    }

    @Override
    public Reply reply(Refusal refusal) {
        String message = String.valueOf(refusal.getMessage());
        return Reply.json(refusal.status(), Json.object("code", refusal.code(), "message", message, "error", message));
    }

    @Override
    public Refusal unknown(String path) {
        if (!path.matches("/(route|table|nearest)/.*"))
            return Refusal.of("InvalidService", "the services are route, table and nearest");
        return path.matches("/\\w+/v1(/.*)?")
                ? Refusal.of("InvalidUrl", "the path is /service/v1/profile/coordinates")
                : Refusal.of("InvalidVersion", "the only version is v1");
    }
}
