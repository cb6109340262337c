package dev.cairn.server.http;

import dev.cairn.server.limits.Budget;
import dev.cairn.server.limits.Connection;
import dev.cairn.server.limits.Spool;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.util.function.Supplier;

/** Takes in the body of a request. Whatever type a client claims for it, it is JSON. Once the request has been refused, the rest is read and dropped. */
final class Upload {
    private static final String KEY = "upload";
    private static final int TOO_LARGE = 413;

    private final RoutingContext routing;
    private final Connection connection;
    private final Spool body;

    private Upload(RoutingContext routing, Connection connection, Budget budget) {
        this.routing = routing;
        this.connection = connection;
        body = new Spool(budget, () -> {});
    }

    /** Runs what comes next once it is all there. */
    static void receive(RoutingContext routing, Connection connection, Budget budget, Runnable next) {
        Upload upload = new Upload(routing, connection, budget);
        routing.put(KEY, upload).addEndHandler(unused -> upload.body.discard());
        routing.request()
                .handler(upload::take)
                .endHandler(unused -> {
                    if (!routing.failed()) next.run();
                })
                .resume();
        String declared = routing.request().getHeader("Content-Length");
        if (declared != null && Long.parseLong(declared) > Settings.LONGEST_BODY) routing.fail(TOO_LARGE);
    }

    /** Reads the body when it is asked to, on any thread. */
    static Supplier<String> of(RoutingContext routing) {
        Upload upload = routing.get(KEY);
        return upload == null ? () -> "" : upload.body::text;
    }

    /** Frees the body, which is of no more use once the answer is ready. */
    static void discard(RoutingContext routing) {
        Upload upload = routing.get(KEY);
        if (upload != null) upload.body.discard();
    }

    private void take(Buffer chunk) {
        connection.consumed(chunk);
        if (routing.failed()) return;
        try {
            if (body.length() + chunk.length() > Settings.LONGEST_BODY) routing.fail(TOO_LARGE);
            else body.write(chunk.getBytes(), 0, chunk.length());
        } catch (RuntimeException | OutOfMemoryError e) {
            routing.fail(e);
        }
    }
}
