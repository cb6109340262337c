package dev.cairn.server.limits;

import static java.util.Objects.requireNonNull;

import io.netty.channel.Channel;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.impl.ConnectionBase;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * The connections of one event loop. It closes those that have stalled, and while the server is refusing others for lack of
 * room, those that are slow.
 *
 * <p>A connection past the {@link Budget} is a <em>guest</em>. It stays just long enough to be told so, or to ask for the server's health, and
 * the oldest is told so unasked when there are too many.
 */
public final class Connections {

    private static final Duration GUEST_TIMEOUT = Duration.ofSeconds(2);

    private final Budget budget;
    private final Duration timeout;
    private final int mostGuests;
    private final BiConsumer<HttpServerRequest, Connection> onTimeout;
    private final Map<HttpConnection, Connection> open = new HashMap<>();
    private final Set<Connection> guests = new LinkedHashSet<>();
    private long refusalsSeen;

    /** @param onTimeout answers a request whose body has stopped coming */
    public Connections(
            Budget budget, int loops, Duration timeout, BiConsumer<HttpServerRequest, Connection> onTimeout) {
        this.budget = budget;
        mostGuests = (int) Math.max(2, budget.guests() / loops);
        this.timeout = timeout;
        this.onTimeout = onTimeout;
    }

    public void opened(HttpConnection http) {
        Channel channel = ((ConnectionBase) http).channel();
        Connection connection = new Connection(channel, budget, timeout);
        open.put(http, connection);
        if (!connection.admit()) addGuest(connection);
        var unused = channel.closeFuture().addListener(closed -> {
            guests.remove(connection);
            connection.release();
        });
        http.closeHandler(closed -> open.remove(http));
    }

    private void addGuest(Connection guest) {
        if (guests.size() >= mostGuests) {
            // One that has not been heard yet may be about to ask for the server's health.
            Connection oldest =
                    guests.stream().filter(Connection::hasBeenHeard).findFirst().orElseGet(guests.iterator()::next);
            guests.remove(oldest);
            if (!oldest.admit()) turnAway(oldest);
        }
        guests.add(guest);
    }

    /** A burst of connections is opened before any of them is read, so a probe's request may be waiting in its socket. */
    private static void turnAway(Connection guest) {
        if (!guest.hasBeenHeard()) guest.tryReading();
        guest.refuse(Overload.Shortage.CONNECTIONS);
        guest.close();
    }

    public void began(HttpServerRequest request) {
        of(request).began(request);
    }

    public Connection of(HttpServerRequest request) {
        return requireNonNull(open.get(request.connection()));
    }

    /** Call it a few times within each timeout. */
    public void closeLate() {
        guests.removeIf(Connection::admit);
        long refusals = budget.refusals(Overload.Shortage.CONNECTIONS) + budget.refusals(Overload.Shortage.BYTES);
        boolean isCrowded = refusals != refusalsSeen;
        refusalsSeen = refusals;
        long now = System.nanoTime();
        for (Connection connection : List.copyOf(open.values())) {
            if (connection.silence(now) > timeout.toNanos() / 4) connection.tryWriting();
            Duration patience = connection.isRefused() || guests.contains(connection) ? GUEST_TIMEOUT : timeout;
            if (connection.silence(now) > patience.toNanos() || (isCrowded && connection.isSlow(now))) end(connection);
        }
    }

    private void end(Connection connection) {
        HttpServerRequest request = connection.unfinished();
        if (request != null) onTimeout.accept(request, connection);
        connection.close();
    }
}
