package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Where cells see many corners, the seeds come from branches, and the top of the order from sampled paths. */
class OpenGroundTest {
    @Property(tries = 30, seed = "31")
    void matchesTheOracleUnderEveryRule(@ForAll Random random) throws IOException {
        TestGrid plain = TestGrid.square(random, 18 + random.nextInt(30), 18 + random.nextInt(30));
        TestGrid grid = new TestGrid(
                plain.width(),
                plain.height(),
                plain.costs(),
                random.nextInt(4) == 0 ? 4 : 8,
                random.nextBoolean(),
                random.nextBoolean());
        if (random.nextBoolean()) grid.costs()[random.nextInt(grid.costs().length)] = 3;
        try (RouteIndex index = Scratch.open(grid.builder().labels(random.nextBoolean()))) {
            assertThat(index.info().sections()).containsKey("branches");
            new GridCheck(grid, index, index.router(), true).sample(random, 20, 100);
        }
    }
}
