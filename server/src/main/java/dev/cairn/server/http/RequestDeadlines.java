package dev.cairn.server.http;

import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Closes the connections of one event loop that take too long to send a request, be they idle or slow. */
final class RequestDeadlines {
    private static final long ANSWERING = Long.MAX_VALUE;

    private final long nanos;
    private final Map<HttpConnection, Waiting> connections = new HashMap<>();

    private static final class Waiting {
        private long deadline;
        private @Nullable HttpServerRequest request;
    }

    RequestDeadlines(Duration requestTimeout) {
        nanos = requestTimeout.toNanos();
    }

    void opened(HttpConnection connection) {
        connections.put(connection, new Waiting());
        connection.closeHandler(unused -> connections.remove(connection));
        answered(connection);
    }

    /** The head has come, and the body may still be on its way. */
    void began(HttpServerRequest request) {
        Waiting waiting = connections.get(request.connection());
        if (waiting != null) waiting.request = request;
    }

    void answering(HttpConnection connection) {
        set(connection, ANSWERING);
    }

    void answered(HttpConnection connection) {
        set(connection, System.nanoTime() + nanos);
    }

    private void set(HttpConnection connection, long deadline) {
        Waiting waiting = connections.get(connection);
        if (waiting == null) return;
        waiting.deadline = deadline;
        waiting.request = null;
    }

    void closeLate() {
        long now = System.nanoTime();
        for (Map.Entry<HttpConnection, Waiting> entry : Map.copyOf(connections).entrySet()) {
            Waiting waiting = entry.getValue();
            if (waiting.deadline == ANSWERING || waiting.deadline - now > 0) continue;
            if (waiting.request != null)
                new Refusal(408, "the request came too slowly").reply().answer(waiting.request);
            var unused = entry.getKey().close();
        }
    }
}
