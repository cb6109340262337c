package dev.cairn.conformance.overlays;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.conformance.oracle.Allocation;
import dev.cairn.conformance.oracle.Asker;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GridOverlayTest {
    @Property(tries = 250, seed = "21")
    void followsAnySequenceOfChanges(@ForAll Random random) throws IOException {
        TestGrid plain = TestGrid.random(random, 26);
        TestGrid grid = random.nextBoolean() ? plain : plain.withRandomRules(random);
        if (random.nextInt(4) == 0) grid = grid.withRandomLinks(random);
        IndexBuilder builder = random.nextInt(4) == 0 ? grid.builder() : grid.builderWithHall();
        play(random, grid, builder.compact(random.nextInt(3) == 0), 0, 12);
    }

    /** Only here do rays pass between tiles, and searches outlast a slice. */
    @Property(tries = 12, seed = "22")
    void followsChangesOnLargerGrids(@ForAll Random random) throws IOException {
        TestGrid plain = TestGrid.random(random, 90, 70, 15);
        TestGrid grid = random.nextBoolean() ? plain : plain.withRandomRules(random);
        play(random, grid, grid.builder().labels(false).compact(random.nextBoolean()), 0, 15);
    }

    /** Routes are long here and openings few, so their bounds come from the distances between the openings. */
    @Property(tries = 30, seed = "54")
    void followsDoorsInLongWalls(@ForAll Random random) throws IOException {
        int width = 160;
        int height = 24;
        int[] costs = new int[width * height];
        int ground = 1 + random.nextInt(3) / 2;
        Arrays.setAll(costs, cell -> cell % width % 16 == 15 && cell / width != cell % width * 7 % height ? 0 : ground);
        TestGrid plain = new TestGrid(
                width, height, costs, random.nextInt(4) == 0 ? 4 : 8, random.nextBoolean(), random.nextBoolean());
        TestGrid grid = random.nextInt(4) == 0 ? plain.withRandomLinks(random) : plain;
        try (RouteIndex index = Scratch.open(grid.builder().compact(random.nextBoolean()))) {
            Overlay overlay = index.newOverlay();
            for (int round = 0; round < 6; round++) {
                int[] cells = {
                    random.nextInt(height) * width + 16 * random.nextInt(9) + 14 + random.nextInt(2),
                    random.nextInt(costs.length)
                };
                for (int i = 0; i < 2; i++)
                    overlay.setCost(cells[i] % width, cells[i] / width, costs[cells[i]] = 1 - i);
                new GridCheck(grid, index, new Asker(index.router(), overlay), true).sample(random, 3, 30);
            }
        }
    }

    @Property(tries = 40, seed = "23")
    void appliesTheRadius(@ForAll Random random) throws IOException {
        TestGrid grid = TestGrid.random(random, 18, 14, 3).withRandomRules(random);
        double radius = 1 + 2 * random.nextDouble();
        play(random, grid, grid.builder().radius(radius), radius, 10);
    }

    @ParameterizedTest
    @EnumSource
    void everyKindTakesOneAndFoldsIt(IndexKind kind) throws IOException {
        Random random = new Random(kind.toString().hashCode());
        TestGrid grid = TestGrid.random(random, 12, 12, 25);
        Path file = Scratch.write(grid.builder().kind(kind));
        try (RouteIndex index = RouteIndex.open(file)) {
            Overlay overlay = index.newOverlay();
            for (int cell : random.ints(20, 0, 144).toArray()) {
                grid.costs()[cell] = kind == IndexKind.CCH ? 0 : 1 - grid.costs()[cell];
                overlay.setCost(cell % 12, cell / 12, grid.costs()[cell]);
            }
            new GridCheck(
                            grid,
                            index,
                            new Asker(index.router(), overlay),
                            kind.toString().startsWith("turns"))
                    .everyNthSource(5);
            Path folded = Scratch.write(IndexBuilder.customizing(file, overlay));
            GridCheck.everything(grid, folded, 5);
            if (kind != IndexKind.CCH)
                assertThat(folded)
                        .hasSameBinaryContentAs(Scratch.write(grid.builder().kind(kind)));
        }
    }

    /** After each change it checks a sample of routes, and at the end a snapshot and the folded file. */
    private static void play(Random random, TestGrid grid, IndexBuilder builder, double radius, int rounds)
            throws IOException {
        int[] built = grid.costs().clone();
        Path file = Scratch.write(builder);
        try (RouteIndex index = RouteIndex.open(file)) {
            Overlay overlay = index.newOverlay();
            int[] costs = new int[][] {{0}, {0, 0, 5}, {1}, {0, 1}, {0, 1, 2, 255}}[random.nextInt(5)];
            for (int round = 0; round < rounds; round++) {
                change(random, grid, built, costs, overlay);
                TestGrid seen = radius == 0 ? grid : grid.inflated(radius);
                new GridCheck(seen, index, new Asker(index.router(), overlay), true).sample(random, 3, 25);
            }
            TestGrid seen = radius == 0 ? grid : grid.inflated(radius);
            assertThat(overlay.size())
                    .isEqualTo(IntStream.range(0, built.length)
                            .filter(cell -> built[cell] != grid.costs()[cell])
                            .count());
            assertThat(IntStream.range(0, built.length).map(overlay::cost).toArray())
                    .isEqualTo(seen.costs());
            Asker frozen = new Asker(index.router(), overlay.snapshot());
            if (radius > 0) GridCheck.everything(seen, IndexBuilder.customizing(file, overlay), 31);
            overlay.clear();
            new GridCheck(seen, index, frozen, true).sample(random, 3, 25);
            frozen.assertMatrixIsPairwise(random.ints(5, -1, built.length).toArray());
        }
    }

    private static void change(Random random, TestGrid grid, int[] built, int[] costs, Overlay overlay) {
        int action = random.nextInt(30);
        if (action == 0) {
            overlay.clear();
            System.arraycopy(built, 0, grid.costs(), 0, built.length);
            return;
        }
        boolean resets = action < 7;
        int left = random.nextInt(grid.width());
        int top = random.nextInt(grid.height());
        int right = Math.min(grid.width() - 1, left + random.nextInt(resets ? 20 : 4));
        int bottom = Math.min(grid.height() - 1, top + random.nextInt(resets || action == 7 ? 20 : 4));
        int cost = costs[random.nextInt(costs.length)];
        boolean fills = !resets && random.nextBoolean();
        if (fills) overlay.fill(left, top, right - left + 1, bottom - top + 1, cost);
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                grid.costs()[y * grid.width() + x] = resets ? built[y * grid.width() + x] : cost;
                if (resets) overlay.reset(x, y);
                else if (!fills) overlay.setCost(x, y, cost);
            }
        }
    }

    @Test
    void findsOutThatTheTargetIsWalledIn() throws IOException {
        TestGrid town = Scratch.town(60);
        try (RouteIndex index = Scratch.open(town.builder())) {
            Overlay overlay = index.newOverlay();
            for (int i = 50; i < 60; i++) {
                overlay.setCost(50, i, 0);
                overlay.setCost(i, 50, 0);
            }
            Route route = new Route();
            assertThat(index.router().route(index.cell(0, 0), index.cell(59, 59), overlay, route))
                    .isEqualTo(Status.UNREACHABLE);
            assertThat(route.size()).isZero();
        }
    }

    @Test
    void aWarmQueryAllocatesNothing() throws IOException {
        try (RouteIndex index = Scratch.open(Scratch.town(48).builder())) {
            Overlay overlay = index.newOverlay();
            Random random = new Random(1);
            for (int i = 0; i < 200; i++) overlay.setCost(random.nextInt(48), random.nextInt(48), random.nextInt(3));
            assertThat(Allocation.ofQueries(index, overlay, 48 * 48)).isZero();
        }
    }

    @Test
    void itsMemoryFollowsTheChanges() throws IOException {
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGrid(700, 700, (x, y) -> true))) {
            assertThat(Allocation.whenWarm(() -> index.newOverlay().setCost(350, 350, 0)))
                    .isLessThan(8000);
        }
    }
}
