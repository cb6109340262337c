package dev.cairn.conformance.overlays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Changes;
import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.InputException;
import dev.cairn.conformance.oracle.Asker;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.conformance.releases.Samples;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlayContractTest {
    private static final Path FIXTURES = Path.of("src/test/resources/format-1");

    @Test
    void aBadChangeChangesNothing() throws IOException {
        try (RouteIndex grid = Scratch.open(TestGrid.of("...").builder());
                RouteIndex graph = Scratch.open(IndexBuilder.fromGraph(new Graph().addArc(1, 2, 3)))) {
            Overlay cells = grid.newOverlay();
            Overlay arcs = graph.newOverlay();
            assertThatThrownBy(() -> cells.setCost(3, 0, 1)).hasMessage("the cell 3,0 is outside the map of 3 x 1");
            assertThatThrownBy(() -> cells.reset(0, 1L << 32)).hasMessageContaining("outside");
            assertThatThrownBy(() -> cells.setCost(1, 0, 256)).hasMessageContaining("from 0 to 255");
            assertThatThrownBy(() -> cells.closeArc(0, 1)).hasMessageContaining("change its cells");
            assertThatThrownBy(() -> arcs.closeArc(2, 1)).hasMessageContaining("never had an arc from 2 to 1");
            assertThatThrownBy(() -> arcs.setWeight(1, 2, Double.NaN)).hasMessageContaining("weights run from 0");
            assertThatThrownBy(() -> arcs.setCost(0, 0, 1)).hasMessageContaining("has no cells");
            assertThatThrownBy(() -> arcs.setSpeed(1, 2, 1)).hasMessageContaining("no OpenStreetMap roads");
            assertThatThrownBy(() -> cells.snapshot().setCost(0, 0, 0)).hasMessage("a snapshot never changes");
            assertThat(cells.size() + arcs.size()).isZero();
            assertThatThrownBy(() -> grid.router().distance(0, 2, arcs))
                    .hasMessage("the overlay belongs to another index");
            assertThatThrownBy(() -> grid.router().distance(0, 2, null)).isInstanceOf(NullPointerException.class);
            assertThat(grid.router().distance(0, 2, cells)).isEqualTo(2);
            Path other = Scratch.write(TestGrid.of("..@").builder());
            assertThatThrownBy(() -> Scratch.write(IndexBuilder.customizing(other, cells)))
                    .isInstanceOf(InputException.class)
                    .hasMessageEndingWith("the overlay belongs to another index");
        }
    }

    @Test
    void refusesUseAfterItsIndexIsClosed() throws IOException {
        RouteIndex index = Scratch.open(TestGrid.of("...").builder());
        Overlay overlay = index.newOverlay();
        index.close();
        assertThatThrownBy(() -> overlay.setCost(1, 0, 0)).hasMessage("the index is closed");
        assertThatThrownBy(() -> overlay.cost(0)).hasMessage("the index is closed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"turns-costs", "graph"})
    void anOldFileSaysHowToGetOne(String name) throws IOException {
        Path file = FIXTURES.resolve(name + ".cairn");
        try (RouteIndex index = RouteIndex.open(file)) {
            assertThatThrownBy(index::newOverlay)
                    .isInstanceOf(UnsupportedOperationException.class)
                    .hasMessageContaining("build it again from its map");
        }
        assertThatThrownBy(() -> Scratch.write(IndexBuilder.customizing(file, new Changes())))
                .hasMessageContaining("build it again from its map");
    }

    @Test
    void anOldPlainGridTakesOne() throws IOException {
        TestGrid grid = new TestGrid(10, 6, Samples.GRID.costs().clone(), 8, false, false);
        try (RouteIndex index = RouteIndex.open(FIXTURES.resolve("turns.cairn"))) {
            Overlay overlay = index.newOverlay();
            overlay.setCost(6, 0, grid.costs()[6] = 1);
            overlay.setCost(4, 2, grid.costs()[24] = 0);
            new GridCheck(grid, index, new Asker(index.router(), overlay), true).everyNthSource(1);
            GridCheck.everything(grid, IndexBuilder.customizing(FIXTURES.resolve("turns.cairn"), overlay), 1);
        }
    }

    @Test
    void anInterruptEndsAQueryAndLeavesTheRouterFree() throws IOException {
        try (RouteIndex index = Scratch.open(TestGrid.of("...").builder())) {
            Overlay overlay = index.newOverlay();
            Thread.currentThread().interrupt();
            assertThatThrownBy(() -> index.router().distance(0, 2, overlay)).isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
            assertThat(index.router().distance(0, 2, overlay)).isEqualTo(2);
        }
    }

    /** Each state of the door is one change from the next, so a route is right if it fits any of them. */
    @Test
    @Timeout(60)
    void aChangeDuringAQueryGivesAnExceptionAndNeverAWrongRoute() throws Exception {
        int[] doorCosts = {0, 1, 9};
        TestGrid town = Scratch.town(40);
        for (int y = 0; y < 40; y++) town.costs()[40 * y + 20] = y == 2 ? 1 : 0;
        IndexBuilder builder = town.builder();
        int door = 40 * 22 + 20;
        List<List<Double>> truths = new ArrayList<>();
        for (int cost : doorCosts) {
            town.costs()[door] = cost;
            TestGrid.Truth truth = town.from(0);
            truths.add(List.of(rounded(truth.length()[1599]), truth.turns()[1599]));
        }
        assertThat(truths).doesNotHaveDuplicates();
        ExecutorService pool = Executors.newFixedThreadPool(2);
        try (RouteIndex index = Scratch.open(builder)) {
            Overlay live = index.newOverlay();
            AtomicReference<Map.Entry<Overlay, Integer>> published =
                    new AtomicReference<>(Map.entry(live.snapshot(), 0));
            AtomicInteger answered = new AtomicInteger();
            AtomicInteger refused = new AtomicInteger();
            Callable<Void> reading = () -> {
                Route route = new Route();
                while (answered.get() < 500 || refused.get() < 500) {
                    Map.Entry<Overlay, Integer> frozen = published.get();
                    index.router().route(0, 1599, frozen.getKey(), route);
                    assertThat(List.of(rounded(route.length()), route.turns()))
                            .isEqualTo(truths.get(frozen.getValue()));
                    try {
                        index.router().route(0, 1599, live, route);
                        assertThat(truths).contains(List.of(rounded(route.length()), route.turns()));
                        answered.incrementAndGet();
                    } catch (ConcurrentModificationException e) {
                        assertThat(route.size()).isZero();
                        refused.incrementAndGet();
                    }
                }
                return null;
            };
            List<Future<Void>> readers = List.of(pool.submit(reading), pool.submit(reading));
            for (int state = 0; readers.stream().noneMatch(Future::isDone); state = (state + 1) % doorCosts.length) {
                live.setCost(door % 40, door / 40, doorCosts[state]);
                published.set(Map.entry(live.snapshot(), state));
                LockSupport.parkNanos(100_000);
            }
            answered.addAndGet(500);
            refused.addAndGet(500);
            for (Future<Void> reader : readers) reader.get();
        } finally {
            pool.shutdown();
        }
    }

    private static double rounded(double length) {
        return Math.rint(length * 1e6);
    }
}
