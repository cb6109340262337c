package dev.cairn.conformance.overlays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.conformance.oracle.TestTown;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** {@link Overlay#fill} and {@link Overlay#forEach}. */
class SavingTest {
    /** Notes each change as a row of a table. */
    private static List<String> rows(Overlay overlay) {
        List<String> rows = new ArrayList<>();
        overlay.forEach(new Overlay.Visitor() {
            @Override
            public void setCost(int x, int y, int cost) {
                rows.add(x + "," + y + " costs " + cost);
            }

            @Override
            public void setWeight(long from, long to, double weight) {
                rows.add(from + ">" + to + " weighs " + weight);
            }

            @Override
            public void closeArc(long from, long to) {
                rows.add(from + ">" + to + " is closed");
            }

            @Override
            public void setSpeed(long from, long to, double kmh) {
                rows.add(from + ">" + to + " at " + kmh);
            }
        });
        return rows;
    }

    @Property(tries = 30, seed = "55")
    void aWorldMovesToTheIndexOfAnotherSizeOfUnit(@ForAll Random random) throws IOException {
        TestGrid grid = TestGrid.random(random, 20, 16, 5).withRandomRules(random);
        try (RouteIndex tank = Scratch.open(grid.builder().footprint(3, 2));
                RouteIndex robot = Scratch.open(grid.builder().radius(1.5))) {
            Overlay first = tank.newOverlay();
            for (int i = 0; i < 6; i++) {
                int left = random.nextInt(16);
                int top = random.nextInt(13);
                int width = random.nextInt(5);
                int cost = random.nextInt(3);
                first.fill(left, top, width, 3, cost);
                for (int y = top; y < top + 3; y++)
                    Arrays.fill(grid.costs(), 20 * y + left, 20 * y + left + width, cost);
            }
            Overlay second = robot.newOverlay();
            first.forEach(second::setCost);
            assertThat(IntStream.range(0, 320).map(first::cost).toArray())
                    .isEqualTo(grid.covered(3, 2).costs());
            assertThat(IntStream.range(0, 320).map(second::cost).toArray())
                    .isEqualTo(grid.inflated(1.5).costs());
            assertThat(rows(second)).isEqualTo(rows(first)).hasSize(first.size());
        }
    }

    @Test
    void aBadRectangleChangesNothing() throws IOException {
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGrid(4, 3, (x, y) -> true))) {
            Overlay overlay = index.newOverlay();
            assertThatThrownBy(() -> overlay.fill(2, 1, 3, 1, 0))
                    .hasMessage("the cell 4,1 is outside the map of 4 x 3");
            assertThatThrownBy(() -> overlay.fill(2, 1, 1, Integer.MAX_VALUE, 0))
                    .hasMessageContaining("2,2147483647 is outside");
            assertThatThrownBy(() -> overlay.fill(2, 1, -1, 1, 0)).hasMessage("a rectangle cannot be -1 x 1 cells");
            assertThatThrownBy(() -> overlay.fill(2, 1, 1, 1, 256)).hasMessageContaining("from 0 to 255");
            assertThat(overlay.size()).isZero();
        }
    }

    @Test
    void theVisitorMayTakeTheChangesBack() throws IOException {
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGrid(4, 3, (x, y) -> true))) {
            Overlay overlay = index.newOverlay();
            overlay.fill(2, 1, 2, 1, 7);
            overlay.setCost(0, 2, 0);
            overlay.setCost(0, 0, 1);
            assertThat(rows(overlay)).containsExactly("0,2 costs 0", "2,1 costs 7", "3,1 costs 7");
            overlay.forEach((x, y, cost) -> overlay.reset(x, y));
            assertThat(overlay.size()).isZero();
        }
    }

    @Test
    void aGraphGivesItsWeightsAsTheyWereWritten() throws IOException {
        try (RouteIndex index =
                Scratch.open(IndexBuilder.fromGraph(new Graph().addArc(5, 9, 7).addArc(9, 3_000_000_000L, 7)))) {
            Overlay overlay = index.newOverlay();
            overlay.closeArc(9, 3_000_000_000L);
            overlay.setWeight(5, 9, 0.1);
            assertThat(rows(overlay.snapshot())).containsExactly("5>9 weighs 0.1", "9>3000000000 is closed");
            assertThatThrownBy(() -> overlay.forEach((x, y, cost) -> {})).hasMessageContaining("override setWeight");
            assertThatThrownBy(() -> overlay.fill(0, 0, 1, 1, 0)).isInstanceOf(UnsupportedOperationException.class);
        }
    }

    @Test
    void aSegmentThatTwoWaysShareComesOnce() throws IOException {
        TestTown town = new TestTown().way("maxspeed=36", 11, 12, 13).way("maxspeed=20", 12, 13, 14);
        try (RouteIndex index = Scratch.open(IndexBuilder.fromFile(town.saveXml()))) {
            Overlay overlay = index.newOverlay();
            overlay.setSpeed(12, 13, 5);
            assertThat(rows(overlay)).containsExactly("12>13 at 5.0");
        }
    }

    @Test
    void roadsGiveTheSpeedOfEachSegment() throws IOException {
        try (RouteIndex index = Scratch.open(IndexBuilder.fromFile(
                new TestTown().way("maxspeed=36", 11, 12, 13, 14).saveXml()))) {
            Overlay overlay = index.newOverlay();
            overlay.setSpeed(11, 14, 7.5);
            overlay.reset(12L, 13L);
            overlay.closeArc(13, 12);
            assertThat(rows(overlay.snapshot())).containsExactly("11>12 at 7.5", "13>12 at 0.0", "13>14 at 7.5");
        }
    }
}
