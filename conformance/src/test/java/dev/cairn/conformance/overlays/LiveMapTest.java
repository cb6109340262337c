package dev.cairn.conformance.overlays;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.conformance.oracle.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LiveMapTest {
    private static final int LENGTH = 300;

    @Test
    void theManualShowsIt() throws IOException {
        String source = Files.readString(Path.of("src/test/java/dev/cairn/conformance/overlays/LiveMap.java"));
        assertThat(Files.readString(Path.of("../docs/changes.md")))
                .containsIgnoringWhitespaces(source.substring(source.indexOf("final class")));
    }

    /** Each change makes a corridor longer by 1, so a length tells how many a query has seen. */
    @Test
    @Timeout(60)
    void noQueryFailsOrMissesAChange() throws Exception {
        LiveMap live = new LiveMap(Scratch.write(IndexBuilder.fromGrid(LENGTH + 1, 1, (x, y) -> true)));
        AtomicInteger made = new AtomicInteger();
        AtomicInteger folds = new AtomicInteger();
        AtomicBoolean done = new AtomicBoolean();
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try {
            Future<?> folding = pool.submit(() -> {
                for (; !done.get(); folds.incrementAndGet()) live.fold();
                return null;
            });
            Future<?> asking = pool.submit(() -> {
                while (!done.get()) {
                    int before = made.get();
                    assertThat(live.distance(0, 0, LENGTH, 0) - LENGTH).isBetween((double) before, made.get() + 1.0);
                }
            });
            while (folds.get() < 6 && !folding.isDone() && !asking.isDone()) {
                live.setCost(1 + made.get() % (LENGTH - 1), 0, 2 + made.get() / (LENGTH - 1));
                made.incrementAndGet();
                Thread.sleep(1);
            }
            done.set(true);
            folding.get();
            asking.get();
        } finally {
            pool.shutdownNow();
        }
        assertThat(live.distance(0, 0, LENGTH, 0)).isEqualTo(LENGTH + made.get());
    }
}
