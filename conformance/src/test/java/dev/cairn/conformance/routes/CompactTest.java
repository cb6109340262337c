package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Changes;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.conformance.releases.Samples;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CompactTest {
    @Property(tries = 60, seed = "32")
    void matchesTheOracleWithCostsAndLinks(@ForAll Random random) throws IOException {
        TestGrid grid = TestGrid.random(random, 14).withRandomRules(random);
        if (random.nextInt(3) == 0) grid = grid.withRandomLinks(random);
        GridCheck.everything(grid, grid.builderWithHall().compact(true), 3);
    }

    @Test
    void takesUnderAByteForEachCellOfEmptyGround() throws IOException {
        Path file = Scratch.write(
                IndexBuilder.fromGrid(300, 300, (x, y) -> x != 150 || y == 40).compact(true));
        assertThat(Files.size(file)).isLessThan(300 * 300 / 2);
    }

    @Test
    void aTableOfClearancesIsLeftOutWhereItWouldPassTheBudget() throws IOException {
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGrid(1500, 1500, (x, y) -> x == 0 || y == 0))) {
            assertThat(index.info().sections()).doesNotContainKey("corner_clearances");
            assertThat(index.router().distance(index.cell(1499, 0), index.cell(0, 1499)))
                    .isEqualTo(2 * 1499);
        }
    }

    /** Its rays are walked cell by cell. */
    @Test
    void anOlderCompactFileMatchesTheOracle() throws IOException {
        GridCheck.everything(Samples.GRID, Path.of("src/test/resources/format-1/turns-compact.cairn"), 1);
    }

    @Test
    void staysCompactWhenCustomized() throws IOException {
        Path built = Scratch.write(Samples.GRID.builder().compact(true));
        try (RouteIndex index = Scratch.open(IndexBuilder.customizing(built, new Changes().setCost(0, 0, 0)))) {
            assertThat(index.info().sections())
                    .containsKey("wall_tiles")
                    .doesNotContainKeys("corner_clearances", "up_labels");
        }
    }

    @Test
    void isRefusedForOtherKinds() {
        assertThatThrownBy(() ->
                        Scratch.write(Samples.GRID.builder().kind(IndexKind.CH).compact(true)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("only the index turns has a compact form, and this is ch");
    }
}
