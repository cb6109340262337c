package dev.cairn.server.http;

import dev.cairn.server.limits.Budget;
import dev.cairn.server.limits.Spool;
import dev.cairn.text.answer.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * Where an answer is being worked out: on an event loop, or on a thread of the {@link Backlog}. Most requests are brief, and
 * handing one to another thread would take longer than answering it. So each begins on its event loop, and as soon as it turns out to be long, it is
 * given up there and begun again in the backlog. A page of a {@link Spool} counts as brief even on disk, since the system caches it.
 */
public record Workplace(Budget budget, boolean isEventLoop) {
    /** Writing a path of more points takes milliseconds. */
    public static final int MOST_POINTS = 1 << 15;

    /** Tells the event loop to hand the request on. */
    static final class TooLong extends RuntimeException {
        private static final long serialVersionUID = 1;

        private TooLong() {
            super(null, null, false, false);
        }
    }

    /** Returns only on a thread of the backlog. */
    public void leaveEventLoop() {
        if (isEventLoop) throw new TooLong();
    }

    public void leaveEventLoopIf(boolean isLong) {
        if (isLong) leaveEventLoop();
    }

    /** An answer of any length, which counts against the budget. */
    public Reply reply(String type, Content content) {
        Spool body = new Spool(budget, this::leaveEventLoop);
        try {
            content.writeTo(body);
            return Reply.spooled(type, body);
        } catch (IOException e) {
            body.discard();
            throw new UncheckedIOException(e);
        } catch (RuntimeException | Error e) {
            body.discard();
            throw e;
        }
    }

    /** The value is read now, so it may refer to an index on loan. */
    public Reply json(Object value) {
        return reply(Reply.JSON, out -> Json.print(value, new Utf8Writer(out)));
    }

    /** The bytes of an answer. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
