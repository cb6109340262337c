package dev.cairn.server.http;

import static java.util.Objects.requireNonNull;

import dev.cairn.text.answer.Json;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** A whole response. */
public record Reply(int status, String type, Buffer body) {
    public static Reply json(Object value) {
        return json(200, value);
    }

    public static Reply json(int status, Object value) {
        return new Reply(status, "application/json", Buffer.buffer(Json.of(value)));
    }

    /** A file that was packed with these classes. No request chooses its name. */
    static Reply resource(String name, String type) {
        try (InputStream in = requireNonNull(Reply.class.getResourceAsStream("/dev/cairn/server/" + name))) {
            return new Reply(200, type, Buffer.buffer(in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void sendTo(HttpServerResponse response) {
        if (response.ended() || response.closed()) return;
        if (status == 503) response.putHeader("Retry-After", "1");
        if (type.startsWith("text/html"))
            response.putHeader("Content-Security-Policy", "default-src 'self'; img-src 'self' data:");
        var unused = response.setStatusCode(status)
                .putHeader("Content-Type", type)
                .putHeader("X-Content-Type-Options", "nosniff")
                .end(body);
    }
}
