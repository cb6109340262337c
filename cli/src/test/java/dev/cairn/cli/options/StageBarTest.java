package dev.cairn.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.cli.console.Streams;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class StageBarTest {
    @Test
    void withoutATerminalALongBuildWritesALineEveryTwentySeconds() {
        StringWriter log = new StringWriter();
        AtomicLong seconds = new AtomicLong();
        Streams streams = new Streams(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), new PrintWriter(log), false);
        try (StageBar bar = new StageBar(streams, () -> TimeUnit.SECONDS.toNanos(seconds.get()))) {
            for (; seconds.get() < 50; seconds.incrementAndGet()) bar.onProgress("ordering", seconds.get() / 50.0);
        }
        assertThat(log.toString().lines()).containsExactly("ordering: 40%", "ordering: 80%");
    }
}
