package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.ListedAncestors;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Where labels would be too large, the weights to ancestors guide the sweep. */
class ClutterTest {
    @Property(tries = 100, seed = "33")
    void matchesTheOracleHoweverManyDepthsAreListed(@ForAll Random random) throws IOException {
        TestGrid plain = TestGrid.random(random, 40);
        TestGrid grid = new TestGrid(
                plain.width(), plain.height(), plain.costs(), plain.moves(), random.nextInt(3) == 0, plain.angle());
        try (RouteIndex index = RouteIndex.open(ListedAncestors.write(grid.builder(), 4 << random.nextInt(6)))) {
            assertThat(index.info().sections()).containsKey("ancestor_weights");
            new GridCheck(grid, index, index.router(), true).sample(random, 10, 60);
        }
    }

    @Test
    void aLargeMapGetsThemByItself() throws IOException {
        TestGrid grid = Scratch.town(170);
        try (RouteIndex index = Scratch.open(grid.builder())) {
            assertThat(index.info().sections()).containsKey("ancestor_weights").doesNotContainKey("up_labels");
            new GridCheck(grid, index, index.router(), true).sample(new Random(1), 5, 400);
        }
    }
}
