package dev.cairn.conformance.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.releases.Samples;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.ref.WeakReference;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens to an open index while its file, its threads and its owner misbehave. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LifecycleTest {
    @Test
    void aRouterRefusesASecondThread() throws Exception {
        try (RouteIndex index = Scratch.open(Scratch.town(40).builder())) {
            Router router = index.newRouter();
            double length = router.distance(index.cell(0, 0), index.cell(39, 39));
            AtomicReference<String> refusal = new AtomicReference<>();
            Runnable querying = () -> {
                while (refusal.get() == null && !Thread.currentThread().isInterrupted()) {
                    try {
                        assertThat(router.distance(index.cell(0, 0), index.cell(39, 39)))
                                .isEqualTo(length);
                    } catch (IllegalStateException e) {
                        refusal.set(e.getMessage());
                    }
                }
            };
            ExecutorService pool = Executors.newFixedThreadPool(2);
            try {
                for (Future<?> one : List.of(pool.submit(querying), pool.submit(querying))) one.get();
            } finally {
                pool.shutdownNow();
            }
            assertThat(refusal.get()).contains("two threads are using one router");
        }
    }

    /** The JVM throws for a read past the end whenever it likes, so the queries run on a thread that can take that. */
    @ParameterizedTest
    @ValueSource(ints = {0, 5000})
    void aTruncatedFileEndsInAnException(int length) throws Exception {
        Path file = Scratch.write(Scratch.town(60).builder());
        try (RouteIndex index = RouteIndex.open(file);
                FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            Set<Double> answers = ConcurrentHashMap.newKeySet();
            CountDownLatch warm = new CountDownLatch(20_000);
            CompletableFuture<Throwable> end = new CompletableFuture<>();
            Thread querying = new Thread(() -> {
                for (; ; warm.countDown()) answers.add(index.router().distance(index.cell(0, 0), index.cell(59, 59)));
            });
            querying.setDaemon(true);
            querying.setUncaughtExceptionHandler((thread, thrown) -> end.complete(thrown));
            querying.start();
            while (!warm.await(10, TimeUnit.MILLISECONDS)) assertThat(end).isNotDone();
            channel.truncate(length);
            assertThat(end.get()).isInstanceOfAny(InternalError.class, IllegalStateException.class);
            assertThat(answers).hasSize(1);
        }
    }

    @Test
    void aThousandRoundsLeakNothing() throws Exception {
        Path maps = Path.of("/proc/self/maps");
        assumeTrue(Files.exists(maps));
        Path file = Scratch.write(Samples.GRID.builder());
        WeakReference<RouteIndex> first = null;
        for (int round = 0; round < 1000; round++) {
            try (RouteIndex index = RouteIndex.open(file)) {
                assertThat(index.router().distance(index.cell(0, 0), index.cell(5, 0)))
                        .isEqualTo(5);
                if (round == 0) first = new WeakReference<>(index);
            }
        }
        assertThat(Files.readString(maps)).doesNotContain(file.getFileName().toString());
        System.gc();
        assertThat(first.get()).isNull();
    }

    @Test
    void anInterruptedBuildLeavesTheOldFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("old.cairn"), "old");
        Thread builder = Thread.currentThread();
        IndexBuilder interrupted = Scratch.town(40).builder().threads(1).progress((stage, done) -> {
            if (stage.equals("contracting")) builder.interrupt();
        });
        assertThatThrownBy(() -> interrupted.write(file)).isInstanceOf(InterruptedIOException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder.toFile().list()).containsExactly("old.cairn");
        assertThat(file).hasContent("old");
    }

    /** A corridor of two million steps winds to and fro, and its weights pass 32 bits. */
    @Test
    void aPathOfMillionsOfStepsIsExact() throws IOException {
        int width = 4000;
        int bends = 500;
        IndexBuilder winding =
                IndexBuilder.fromGrid(width, 2 * bends + 1, (x, y) -> y % 2 == 0 || x == (y % 4 == 1 ? width - 1 : 0));
        try (RouteIndex index = Scratch.open(winding)) {
            Route route = new Route();
            index.router().route(index.cell(0, 0), index.cell(width - 1, 2 * bends), route);
            assertThat(route.length()).isEqualTo((bends + 1) * (width - 1) + 2 * bends);
            assertThat(route.size()).isEqualTo((int) route.length() + 1);
            assertThat(route.turns()).isEqualTo(2 * bends);
        }
    }
}
