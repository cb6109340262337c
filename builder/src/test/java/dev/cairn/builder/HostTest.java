package dev.cairn.builder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.runtime.Reach;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The libraries inside somebody else's JVM: as that exits, as it runs out of memory, and beside its settings. */
class HostTest {
    private static final Path SAVE = Path.of("save.cairn");

    @TempDir
    Path folder;

    private static IndexBuilder door() {
        return IndexBuilder.fromGrid(3, 3, (x, y) -> x != 1 || y == 2);
    }

    private static void save(IndexBuilder builder) {
        try {
            builder.write(SAVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static final class SavesInAHook {
        public static void main(String[] args) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> save(door())));
        }
    }

    /** The JVM begins to exit in the middle of a write, and a hook waits for that. */
    static final class FinishesSavingInAHook {
        public static void main(String[] args) {
            Thread main = Thread.currentThread();
            Semaphore saved = new Semaphore(0);
            Runtime.getRuntime().addShutdownHook(new Thread(saved::acquireUninterruptibly));
            try {
                save(door().progress((stage, done) -> {
                    if (!stage.equals("writing") || !main.equals(Thread.currentThread())) return;
                    new Thread(() -> System.exit(0)).start();
                    while (new File(".").list().length > 0) Thread.onSpinWait();
                }));
            } finally {
                saved.release();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {SavesInAHook.class, FinishesSavingInAHook.class})
    void aGameSavesOnExit(Class<?> game) throws Exception {
        OtherJvm.run(game, folder);
        assertThat(folder.toFile().list()).containsExactly(SAVE.toString());
        try (RouteIndex index = RouteIndex.open(folder.resolve(SAVE), RouteIndex.Option.VERIFY)) {
            assertThat(index.router().distance(index.cell(0, 0), index.cell(2, 0)))
                    .isEqualTo(6);
        }
    }

    static final class PrintsNewProperties {
        public static void main(String[] args) {
            // The JDK itself notes the time zone when that is first asked for.
            System.setProperty("user.timezone", TimeZone.getDefault().getID());
            Map<Object, Object> before = Map.copyOf(System.getProperties());
            save(door());
            System.getProperties().forEach((key, value) -> {
                if (!value.equals(before.get(key))) System.out.println(key);
            });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"system.properties", "work/system.properties"})
    void aBuildLeavesThePropertiesAlone(String file) throws Exception {
        Path work = Files.createDirectory(folder.resolve("work"));
        Files.writeString(folder.resolve(file), "http.proxyHost=elsewhere\n");
        assertThat(OtherJvm.run(PrintsNewProperties.class, work)).isEmpty();
    }

    /** Floods with ever more room, so that memory runs out at one growing array after another, and floods again after each. */
    static final class RunsOutOfMemory {
        public static void main(String[] args) throws IOException {
            try (RouteIndex index = RouteIndex.open(SAVE)) {
                Reach everywhere = new Reach().places(IntStream.range(0, 20_000).toArray());
                int failures = 0;
                for (int room = 1; room < 40; room++) {
                    Router router = index.newRouter();
                    router.reach(new Reach().places(0).within(1), (node, length, next) -> true);
                    failures += failsWithRoom(room, router, everywhere) ? 1 : 0;
                    int[] reached = {0};
                    router.reach(everywhere, (node, length, next) -> ++reached[0] > 0);
                    if (reached[0] != 200 * 200) throw new AssertionError(reached[0]);
                }
                System.out.print(failures);
            }
        }

        private static boolean failsWithRoom(int room, Router router, Reach reach) {
            Reach.Visitor visitor = (node, length, next) -> true;
            Deque<byte[]> ballast = new ArrayDeque<>(4096);
            try {
                while (true) ballast.push(new byte[40_000]);
            } catch (OutOfMemoryError full) {
                for (int i = 0; i < room; i++) ballast.pop();
            }
            try {
                router.reach(reach, visitor);
                return false;
            } catch (OutOfMemoryError expected) {
                return true;
            } finally {
                ballast.clear();
            }
        }
    }

    @Test
    void aRouterThatRanOutOfMemoryAnswersAgain() throws Exception {
        IndexBuilder.fromGrid(200, 200, (x, y) -> true).write(folder.resolve(SAVE));
        assertThat(OtherJvm.run(RunsOutOfMemory.class, folder, "-Xmx12m", "-XX:+UseSerialGC"))
                .asInt()
                .isGreaterThan(10);
    }

    /** Each flood leaves its router with about 5 MB. */
    static final class KeepsManyRouters {
        public static void main(String[] args) throws IOException {
            try (RouteIndex index = RouteIndex.open(SAVE)) {
                Reach everywhere =
                        new Reach().places(IntStream.range(0, 100_000).toArray());
                List<Router> pool = Stream.generate(index::newRouter).limit(20).toList();
                System.out.print(pool.stream()
                        .filter(router -> router.reach(everywhere, (node, length, next) -> false) == Status.OK)
                        .count());
            }
        }
    }

    @Test
    void idleRoutersGiveTheirMemoryBack() throws Exception {
        IndexBuilder.fromGrid(400, 400, (x, y) -> true).write(folder.resolve(SAVE));
        assertThat(OtherJvm.run(KeepsManyRouters.class, folder, "-Xmx32m")).isEqualTo("20");
    }
}
