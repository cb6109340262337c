package dev.cairn.cli.options;

import dev.cairn.builder.ProgressListener;
import dev.cairn.cli.console.Streams;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows how far a build is in its stage: on a terminal as a bar that goes away at the end, and elsewhere in lines. */
final class StageBar implements ProgressListener, AutoCloseable {
    private static final int PERCENT = 100;

    /** Where there is no terminal, as in a log, a long build writes a line this often. */
    private static final long NANOS_BETWEEN_LINES = TimeUnit.SECONDS.toNanos(20);

    private final Streams streams;
    private final LongSupplier clock;
    private long lastLine;
    private @Nullable ProgressBar bar;

    /** The clock counts nanoseconds. */
    StageBar(Streams streams, LongSupplier clock) {
        this.streams = streams;
        this.clock = clock;
        lastLine = clock.getAsLong();
    }

    @Override
    public void onNotice(String message) {
        close();
        streams.err().println(message);
    }

    @Override
    public void onProgress(String stage, double done) {
        if (!streams.isTerminal()) {
            log(stage, done);
            return;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(PERCENT)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(100)
                    .setMaxRenderedLength(78)
                    .hideEta()
                    .clearDisplayOnFinish()
                    .build();
        }
        bar.setExtraMessage(stage).stepTo(Math.round(done * PERCENT));
    }

    private void log(String stage, double done) {
        if (clock.getAsLong() - lastLine < NANOS_BETWEEN_LINES) return;
        lastLine = clock.getAsLong();
        streams.err().println(stage + ": " + Math.round(done * PERCENT) + "%");
    }

    @Override
    public void close() {
        if (bar != null) bar.close();
        bar = null;
    }
}
