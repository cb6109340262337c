package dev.cairn.server.http;

import static java.util.Objects.requireNonNull;

import dev.cairn.text.answer.Json;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** A whole response. */
public final class Reply {
    private static final String JSON = "application/json";

    private final int status;
    private final String type;
    private final Spool body;

    private Reply(int status, String type, Spool body) {
        this.status = status;
        this.type = type;
        this.body = body;
    }

    public Reply(int status, String type, Buffer body) {
        this(status, type, Spool.of(body));
    }

    public static Reply json(Object value) {
        return json(200, value);
    }

    public static Reply json(int status, Object value) {
        return new Reply(status, JSON, Buffer.buffer(Json.of(value)));
    }

    /** JSON that may be too long for the heap. It can be sent once. */
    public static Reply spooled(Object value) {
        Spool body = new Spool();
        try {
            Json.print(value, new OutputStreamWriter(body, StandardCharsets.UTF_8));
            return new Reply(200, JSON, body);
        } catch (RuntimeException | Error e) {
            body.discard();
            throw e;
        }
    }

    /** A file that was packed with these classes. No request chooses its name. */
    static Reply resource(String name, String type) {
        try (InputStream in = requireNonNull(Reply.class.getResourceAsStream("/dev/cairn/server/" + name))) {
            return new Reply(200, type, Buffer.buffer(in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int status() {
        return status;
    }

    /** Frees a reply that will not be sent. */
    void discard() {
        body.discard();
    }

    void answer(HttpServerRequest request) {
        HttpServerResponse response = request.response();
        if (response.ended() || response.closed()) {
            discard();
            return;
        }
        if (status == 503) response.putHeader("Retry-After", "1");
        if (type.startsWith("text/html"))
            response.putHeader("Content-Security-Policy", "default-src 'self'; img-src 'self' data:");
        response.setStatusCode(status)
                .putHeader("Content-Type", type)
                .putHeader("Content-Length", Long.toString(body.length()))
                .putHeader("X-Content-Type-Options", "nosniff");
        boolean isHead = request.method().equals(HttpMethod.HEAD);
        if (isHead) discard();
        var unused = isHead ? response.end() : body.sendTo(response);
    }
}
