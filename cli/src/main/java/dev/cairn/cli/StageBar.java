package dev.cairn.cli;

import dev.cairn.builder.ProgressListener;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a build's stage as a bar on standard error, and takes it away at the end. */
final class StageBar implements ProgressListener, AutoCloseable {
    private static final int PERCENT = 100;

    private @Nullable ProgressBar bar;

    @Override
    public void onProgress(String stage, double done) {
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
    }
}
