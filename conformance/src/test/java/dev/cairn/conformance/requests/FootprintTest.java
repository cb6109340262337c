package dev.cairn.conformance.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Changes;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.conformance.oracle.Asker;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FootprintTest {
    @Property(tries = 80, seed = "33")
    void aLargeTravellerFollowsChangesAndFoldsThem(@ForAll Random random) throws IOException {
        TestGrid plain = TestGrid.random(random, 15, 12, 5);
        TestGrid grid = random.nextBoolean() ? plain : plain.withRandomRules(random);
        int across = 1 + random.nextInt(5);
        int down = 1 + random.nextInt(5);
        double radius = random.nextInt(4) == 0 ? 1.5 : 0;
        IndexKind kind = random.nextInt(4) == 0 ? IndexKind.CH : IndexKind.TURNS;
        Path file =
                Scratch.write(grid.builder().kind(kind).footprint(across, down).radius(radius));
        GridCheck.everything(grid.inflated(radius).covered(across, down), file, 23);
        try (RouteIndex index = RouteIndex.open(file)) {
            Overlay overlay = index.newOverlay();
            for (int cell : random.ints(8, 0, grid.costs().length).toArray()) {
                grid.costs()[cell] = random.nextInt(4);
                overlay.setCost(cell % grid.width(), cell / grid.width(), grid.costs()[cell]);
            }
            TestGrid seen = grid.inflated(radius).covered(across, down);
            assertThat(IntStream.range(0, grid.costs().length)
                            .map(overlay::cost)
                            .toArray())
                    .isEqualTo(seen.costs());
            new GridCheck(seen, index, new Asker(index.router(), overlay), kind == IndexKind.TURNS)
                    .sample(random, 6, 30);
            assertThat(Scratch.write(IndexBuilder.customizing(file, overlay)))
                    .hasSameBinaryContentAs(Scratch.write(
                            grid.builder().kind(kind).footprint(across, down).radius(radius)));
        }
    }

    @Test
    void aCustomizableIndexFeelsACellThatIsNoPlace() throws IOException {
        TestGrid grid = TestGrid.of("""
                ....
                ....
                """);
        Path file = Scratch.write(grid.builder().kind(IndexKind.CCH).footprint(2, 2));
        grid.costs()[7] = 5;
        GridCheck.everything(grid.covered(2, 2), IndexBuilder.customizing(file, new Changes().setCost(3, 1, 5)), 1);
    }

    @Test
    void oneThatCannotFitIsRefused() {
        assertThatThrownBy(() -> Scratch.write(Scratch.town(4).builder().footprint(5, 1)))
                .hasMessageContaining("5x1 does not fit");
        assertThatThrownBy(() -> Scratch.town(4).builder().footprint(0, 1)).hasMessageContaining("0x1 has none");
    }
}
