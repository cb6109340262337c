package dev.cairn.cli.options;

import dev.cairn.builder.ProgressListener;
import dev.cairn.cli.console.Streams;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a build's stage as a bar on a terminal, and takes it away at the end. */
final class StageBar implements ProgressListener, AutoCloseable {
    private static final int PERCENT = 100;

    private final Streams streams;
    private @Nullable ProgressBar bar;

    StageBar(Streams streams) {
        this.streams = streams;
    }

    @Override
    public void onNotice(String message) {
        close();
        streams.err().println(message);
    }

    @Override
    public void onProgress(String stage, double done) {
        if (!streams.isTerminal()) return;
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

    @Override
    public void close() {
        if (bar != null) bar.close();
        bar = null;
    }
}
