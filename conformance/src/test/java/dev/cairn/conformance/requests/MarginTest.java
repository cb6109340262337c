package dev.cairn.conformance.requests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.conformance.oracle.Asker;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.Capability;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.WorldFrame;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MarginTest {
    @Property(tries = 40, seed = "50")
    void followsTheWallsThroughChanges(@ForAll Random random) throws IOException {
        TestGrid plain = TestGrid.random(random, 6 + random.nextInt(14), 6 + random.nextInt(14), 8);
        TestGrid grid = random.nextBoolean() ? plain : plain.withRandomRules(random);
        double radius = random.nextInt(3) * 0.75;
        double margin = 3.5 * random.nextDouble();
        int cost = 1 + random.nextInt(5);
        Supplier<TestGrid> seen =
                () -> grid.inflated(radius).withMargin(grid, margin, cost).covered(radius == 0 ? 2 : 1, 1);
        Path file = Scratch.write(grid.builder()
                .worldFrame(0.5, -1, 2, 0)
                .radius(radius / 2)
                .margin(margin / 2, cost)
                .footprint(radius == 0 ? 2 : 1, 1)
                .kind(random.nextInt(4) == 0 ? IndexKind.CH : IndexKind.TURNS));
        try (RouteIndex index = RouteIndex.open(file)) {
            boolean countsTurns = index.capabilities().contains(Capability.FEWEST_TURNS);
            new GridCheck(seen.get(), index, index.router(), countsTurns).sample(random, 5, 30);
            Overlay overlay = index.newOverlay();
            for (int cell : random.ints(10, 0, grid.costs().length).toArray()) {
                grid.costs()[cell] = random.nextInt(3);
                overlay.setCost(cell % grid.width(), cell / grid.width(), grid.costs()[cell]);
            }
            new GridCheck(seen.get(), index, new Asker(index.router(), overlay), countsTurns).sample(random, 5, 30);
            try (RouteIndex folded = Scratch.open(IndexBuilder.customizing(file, overlay))) {
                new GridCheck(seen.get(), folded, folded.router(), countsTurns).sample(random, 5, 30);
            }
        }
    }

    @Test
    void aGridFromCodeLiesWhereItsFrameSays() throws IOException {
        try (RouteIndex index =
                Scratch.open(IndexBuilder.fromGrid(4, 3, (x, y) -> true).worldFrame(0.5, -1, 2, 0))) {
            WorldFrame world = index.worldFrame().orElseThrow();
            assertThat(List.of(world.x(index.cell(0, 2)), world.y(index.cell(0, 2))))
                    .containsExactly(-0.75, 2.25);
        }
        assertThatThrownBy(() -> IndexBuilder.fromGrid(1, 1, (x, y) -> true).worldFrame(0, 0, 0, 0))
                .hasMessageContaining("positive resolution");
    }
}
