package dev.cairn.server.http;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/**
 * How a server runs.
 *
 * @param port 0 for any that is free
 * @param allowedOrigins the origins whose pages may call it, or {@code *}
 * @param requestTimeout how long a connection may go without sending or reading a byte
 * @param mostPairs of a matrix or a table
 */
public record Settings(
        String host,
        int port,
        List<String> allowedOrigins,
        Duration requestTimeout,
        int mostPairs,
        Consumer<String> log) {
    public static final Duration USUAL_REQUEST_TIMEOUT = Duration.ofSeconds(30);

    static final int LONGEST_BODY = 1 << 20;
    public static final int USUAL_LONGEST_URL = 1 << 15;

    /** For a coordinate and its options. */
    private static final int URL_BYTES_PER_PLACE = 64;

    public static final int FARTHEST_SNAP = 256;
    public static final int MOST_CHANGES = 10_000;

    /** Where each pair of a matrix may be a query. */
    public static final int MOST_SINGLE_PAIRS = 10_000;

    public static final int USUAL_MOST_PAIRS = 250_000;
    public static final int MOST_REACH_PLACES = 10_000;

    /** Every cell of a map of 512 by 512. */
    public static final int MOST_REACHED = 1 << 18;

    /** It grows with the tables that are allowed. */
    int longestUrl() {
        return Math.max(USUAL_LONGEST_URL, URL_BYTES_PER_PLACE * (int) Math.sqrt(mostPairs));
    }

    /** A name or a path in a message must not start a new line. */
    public void log(String message) {
        log.accept(message.replaceAll("\\p{Cc}", "?"));
    }
}
