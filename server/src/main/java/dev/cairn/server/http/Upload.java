package dev.cairn.server.http;

import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.util.function.Supplier;

/** Takes in the body of a request. Whatever type a client claims for it, it is JSON. */
final class Upload {
    private static final String KEY = "upload";
    private static final int TOO_LARGE = 413;

    private final RoutingContext routing;
    private final Spool body = new Spool();

    private Upload(RoutingContext routing) {
        this.routing = routing;
    }

    /** Goes on to the next handler once it is all there. */
    static void receive(RoutingContext routing) {
        String declared = routing.request().getHeader("Content-Length");
        if (declared != null && Long.parseLong(declared) > Settings.LONGEST_BODY) {
            routing.fail(TOO_LARGE);
            return;
        }
        Upload upload = new Upload(routing);
        routing.put(KEY, upload).addEndHandler(unused -> upload.body.discard());
        routing.request()
                .handler(upload::take)
                .endHandler(unused -> upload.finish())
                .resume();
    }

    /** Reads the body when it is asked to, on any thread. */
    static Supplier<String> of(RoutingContext routing) {
        Upload upload = routing.get(KEY);
        return upload == null ? () -> "" : upload.body::text;
    }

    private void take(Buffer chunk) {
        if (routing.failed()) return;
        try {
            if (body.length() + chunk.length() > Settings.LONGEST_BODY) routing.fail(TOO_LARGE);
            else body.write(chunk.getBytes());
        } catch (IOException e) {
            routing.fail(e);
        }
    }

    private void finish() {
        if (routing.failed()) return;
        try {
            body.close();
            routing.next();
        } catch (IOException e) {
            routing.fail(e);
        }
    }
}
