package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Progress;
import java.io.IOException;
import java.util.Locale;

/** What an annotation will cost, as a sample suggests. */
public record Forecast(String what, long bytes, double seconds) {
    private static final long LARGE = 100_000_000;
    private static final double LONG = 10;

    /** Tells the user if it is long or large, and refuses it if the disk is too small. */
    public void announce(IndexWriter file, Progress progress) throws IOException {
        if (bytes >= LARGE || seconds >= LONG) {
            progress.notice(String.format(
                    Locale.ROOT,
                    "%s will take about %,.0f s and %,d MB",
                    what,
                    Math.max(1, seconds),
                    bytes / 1_000_000 + 1));
        }
        file.requireRoom(bytes, what);
    }
}
