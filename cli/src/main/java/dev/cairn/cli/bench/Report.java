package dev.cairn.cli.bench;

import dev.cairn.text.answer.Json;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** A benchmark's figures, as a table, as JSON or as a plot. */
public final class Report {

    private final String name;
    private final int pairs;
    private final Load load;
    private final long openNanos;
    private final long firstQueryNanos;
    private final List<Result> results;

    Report(String name, int pairs, Load load, long openNanos, long firstQueryNanos, List<Result> results) {
        this.name = name;
        this.pairs = pairs;
        this.load = load;
        this.openNanos = openNanos;
        this.firstQueryNanos = firstQueryNanos;
        this.results = results;
    }

    public String table() {
        StringJoiner lines = new StringJoiner("\n");
        lines.add(name + ": " + conditions());
        lines.add(String.format(
                Locale.ROOT, "open %,.1f ms, first query %,.1f ms", openNanos / 1e6, firstQueryNanos / 1e6));
        lines.add("");
        lines.add(String.format(
                "%-8s %11s %9s %9s %9s %10s %12s %9s",
                "", "queries/s", "p50 µs", "p99 µs", "p99.9 µs", "max µs", "bytes/query", "no route"));
        for (Result result : results) lines.add(row(result));
        for (Result result : results) {
            if (result.unanswered() > 0) lines.add(overload(result));
        }
        return lines.toString();
    }

    private static String row(Result result) {
        Tally tally = result.tally();
        return String.format(
                Locale.ROOT,
                "%-8s %,11.0f %,9.1f %,9.1f %,9.1f %,10.1f %,12.1f %8.1f%%",
                result.question().label(),
                result.queriesPerSecond(),
                tally.microsAt(50),
                tally.microsAt(99),
                tally.microsAt(99.9),
                tally.microsAt(100),
                tally.bytesPerQuery(),
                100.0 * tally.withoutRoute() / Math.max(1, tally.queries()));
    }

    private static String overload(Result result) {
        return String.format(
                Locale.ROOT,
                "The rate is too high for %s: %,d queries were never answered, and are not in the latencies.",
                result.question().label(),
                result.unanswered());
    }

    public String json() {
        Map<String, Object> json = Json.object(
                "name",
                name,
                "pairs",
                pairs,
                "threads",
                load.threads(),
                "rate",
                load.rate(),
                "seconds",
                load.seconds(),
                "open_us",
                openNanos / 1e3,
                "first_query_us",
                firstQueryNanos / 1e3);
        for (Result result : results) json.put(result.question().label(), figures(result));
        return Json.of(json);
    }

    private static Map<String, Object> figures(Result result) {
        Tally tally = result.tally();
        return Json.object(
                "queries",
                tally.queries(),
                "no_route",
                tally.withoutRoute(),
                "unanswered",
                result.unanswered(),
                "queries_per_second",
                result.queriesPerSecond(),
                "p50_us",
                tally.microsAt(50),
                "p99_us",
                tally.microsAt(99),
                "p999_us",
                tally.microsAt(99.9),
                "max_us",
                tally.microsAt(100),
                "bytes_per_query",
                tally.bytesPerQuery());
    }

    public BufferedImage plot() {
        return new PercentilePlot(results).draw("Latency on " + name, conditions());
    }

    private String conditions() {
        return String.format(Locale.ROOT, "%,d %s, %s", pairs, pairs == 1 ? "pair" : "pairs", load.describe());
    }
}
