package dev.cairn.server.http;

import static java.util.Objects.requireNonNull;

import dev.cairn.server.limits.Connection;
import dev.cairn.server.limits.Spool;
import dev.cairn.text.answer.Json;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A whole response. A long one goes out a page at a time, each when the socket has taken the last, so a client that reads slowly
 * costs one page of buffers. Until it has all, the next request on that connection waits.
 */
public final class Reply {
    static final String JSON = "application/json";

    private final int status;
    private final String type;
    private final long length;
    private final IntFunction<byte[]> pages;
    private final Runnable discarding;

    private Reply(int status, String type, long length, IntFunction<byte[]> pages, Runnable discarding) {
        this.status = status;
        this.type = type;
        this.length = length;
        this.pages = pages;
        this.discarding = discarding;
    }

    /** It can be sent once. */
    static Reply spooled(String type, Spool body) {
        return new Reply(200, type, body.length(), body::page, body::discard);
    }

    private static Reply of(int status, String type, byte[] body) {
        return new Reply(
                status,
                type,
                body.length,
                page -> Arrays.copyOfRange(body, page * Spool.PAGE, Math.min(body.length, (page + 1) * Spool.PAGE)),
                () -> {});
    }

    /** JSON that is sure to be short. Any other comes from a {@link Workplace}. */
    public static Reply brief(int status, Object value) {
        return of(status, JSON, Json.of(value).getBytes(StandardCharsets.UTF_8));
    }

    /** A file that was packed with these classes. Its name is from the root, or from this module's package. No request chooses it. */
    static Reply resource(String name, String type) {
        try (InputStream in = requireNonNull(
                Reply.class.getResourceAsStream(name.startsWith("/") ? name : "/dev/cairn/server/" + name))) {
            return of(200, type, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int status() {
        return status;
    }

    /** Frees a reply that will not be sent. */
    void discard() {
        discarding.run();
    }

    void answer(HttpServerRequest request, Connection connection) {
        HttpServerResponse response = request.response();
        if (response.headWritten() || response.closed()) {
            discard();
            return;
        }
        if (status == 503) response.putHeader("Retry-After", "1");
        if (type.startsWith("text/html"))
            response.putHeader("Content-Security-Policy", "default-src 'self'; img-src 'self' data:");
        response.setStatusCode(status)
                .putHeader("Content-Type", type)
                .putHeader("Content-Length", Long.toString(length))
                .putHeader("X-Content-Type-Options", "nosniff");
        connection.endWork();
        long wanted = request.method().equals(HttpMethod.HEAD) ? 0 : length;
        if (wanted > Spool.PAGE || !connection.isWritable()) {
            send(0, wanted, response, connection);
            return;
        }
        Buffer whole = wanted == 0 ? Buffer.buffer() : Buffer.buffer(pages.apply(0));
        discard();
        var unused = response.end(whole);
    }

    private void send(int page, long wanted, HttpServerResponse response, Connection connection) {
        Future<Void> written;
        try {
            written = response.write(wanted == 0 ? Buffer.buffer() : Buffer.buffer(pages.apply(page)));
        } catch (RuntimeException | Error e) {
            written = Future.failedFuture(e);
        }
        written.onComplete(outcome -> {
            connection.moved(Spool.PAGE);
            if (outcome.succeeded() && (page + 1L) * Spool.PAGE < wanted) {
                // Other connections get their turn between two pages.
                requireNonNull(Vertx.currentContext())
                        .runOnContext(unused -> send(page + 1, wanted, response, connection));
                return;
            }
            discard();
            if (outcome.failed()) connection.close();
            else {
                var unused = response.end();
            }
        });
    }
}
