package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.conformance.oracle.Allocation;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class RouterTest {
    private static Path town;

    @BeforeAll
    static void build() throws IOException {
        town = Scratch.write(Scratch.town(48).builder());
    }

    @Test
    void answersAlikeWhateverCameBefore() throws IOException {
        try (RouteIndex index = RouteIndex.open(town)) {
            Random random = new Random(1);
            for (int i = 0; i < 200; i++) {
                int from = index.node(random.nextInt(48 * 48));
                int to = index.node(random.nextInt(48 * 48));
                index.router().distances(to, new int[] {from, to}, new double[2]);
                assertThat(path(index.router(), from, to)).isEqualTo(path(index.newRouter(), from, to));
            }
        }
    }

    private static int[] path(Router router, int from, int to) {
        Route route = new Route();
        router.route(from, to, route);
        return IntStream.concat(
                        IntStream.range(0, route.size()).map(route::node),
                        IntStream.range(0, router.expandedCount()).map(router::expanded))
                .toArray();
    }

    static long bytesAllocatedWhenWarm(RouteIndex index, Router router) {

        Route route = new Route();
        int[] ends = new Random(1).longs(400, 0, 900).mapToInt(index::node).toArray();
        int[] few = Arrays.copyOf(ends, 20);
        double[] matrix = new double[400];
        return Allocation.whenWarm(() -> {
            for (int i = 1; i < ends.length; i++) {
                router.distance(ends[i - 1], ends[i]);
                router.route(ends[i - 1], ends[i], route);
                route.turns();
                index.status(ends[i]);
            }
            router.distances(few, few, matrix);
        });
    }

    @Test
    void outsideGoesBeforeBlocked() throws IOException {
        try (RouteIndex index = Scratch.open(TestGrid.of(".@.").builder())) {
            Route route = new Route();
            assertThat(index.router().route(index.cell(1, 0), index.cell(3, 0), route))
                    .isEqualTo(Status.OUTSIDE);
            assertThat(index.router().route(index.cell(0, -1), index.cell(0, 0), route))
                    .isEqualTo(Status.OUTSIDE);
            assertThat(index.router().distance(index.cell(0, 0), Integer.MAX_VALUE))
                    .isInfinite();
        }
    }

    @Test
    void closeEndsRunningQueriesWithAnException() throws Exception {
        for (int round = 0; round < 30; round++) {
            RouteIndex index = RouteIndex.open(town);
            double length = index.router().distance(index.cell(0, 0), index.cell(47, 47));
            CountDownLatch running = new CountDownLatch(2);
            Callable<Void> querying = () -> {
                Route route = new Route();
                while (true) {
                    index.router().route(index.cell(0, 0), index.cell(47, 47), route);
                    running.countDown();
                    assertThat(route.length()).isEqualTo(length);
                }
            };
            ExecutorService pool = Executors.newFixedThreadPool(2);
            List<Future<Void>> both = List.of(pool.submit(querying), pool.submit(querying));
            running.await();
            index.close();
            for (Future<Void> one : both) assertThatThrownBy(one::get).hasRootCauseMessage("the index is closed");
            pool.shutdown();
        }
    }

    @Test
    void refusesUseAfterClose() throws IOException {
        RouteIndex index = RouteIndex.open(town);
        Router router = index.newRouter();
        index.close();
        index.close();
        assertThatThrownBy(() -> router.distance(0, 1)).hasMessage("the index is closed");
        assertThatThrownBy(index::newRouter).hasMessage("the index is closed");
        assertThatThrownBy(index::info).hasMessage("the index is closed");
    }
}
