package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Changes;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.InputException;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A cell that closes keeps a round robot as far off as any wall does. */
class CustomizingWithRadiusTest {
    /** The release before files kept their input cells built this from {@link #HALL}, with the radius 1. */
    private static final Path WITHOUT_INPUT_CELLS = Path.of("src/test/resources/format-1/cch-radius.cairn");

    private static final String HALL = """
            .........
            .........
            .........
            .........
            ....@....
            ....@....
            """;

    @Property(tries = 60, seed = "13")
    void changesGiveWhatAFreshBuildGives(@ForAll Random random) throws IOException {
        TestGrid grid = TestGrid.of(HALL).withRandomRules(random);
        double radius = 1 + random.nextInt(3) / 2.0;
        changeAndCheck(
                grid, radius, Scratch.write(grid.builder().kind(IndexKind.CCH).radius(radius)), random);
    }

    @Property(tries = 20, seed = "14")
    void anOldFileWorksItsWallsOutFromItsOpenCells(@ForAll Random random) throws IOException {
        Path file = Files.copy(WITHOUT_INPUT_CELLS, Scratch.file(), StandardCopyOption.REPLACE_EXISTING);
        changeAndCheck(TestGrid.of(HALL), 1, file, random);
    }

    private static void changeAndCheck(TestGrid grid, double radius, Path file, Random random) throws IOException {
        int[] floor = IntStream.range(0, grid.costs().length)
                .filter(cell -> grid.costs()[cell] > 0)
                .toArray();
        int[] few = random.ints(5, 0, floor.length).map(i -> floor[i]).toArray();
        for (int round = 0; round < 4; round++) {
            Changes changes = new Changes();
            for (int cell : random.ints(1 + random.nextInt(3), 0, few.length)
                    .map(i -> few[i])
                    .toArray()) {
                grid.costs()[cell] = grid.costs()[cell] == 0 ? 1 + random.nextInt(2) : 0;
                changes.setCost(cell % grid.width(), cell / grid.width(), grid.costs()[cell]);
            }
            IndexBuilder.customizing(file, changes).write(file);
            GridCheck.everything(grid.inflated(radius), file, 1);
        }
    }

    /** That release closed 4,2, 3,3 and 5,3, and nothing round them. They look like the margin of a longer wall. */
    @Test
    void aCellThatAnOldFileHadClosedGetsItsRadiusAndOpensAgain() throws IOException {
        Path closed = Path.of("src/test/resources/format-1/cch-radius-closed.cairn");
        TestGrid grid = TestGrid.of(HALL);
        GridCheck.everything(
                grid.inflated(1),
                IndexBuilder.customizing(
                        closed, new Changes().setCost(4, 2, 1).setCost(3, 3, 1).setCost(5, 3, 1)),
                1);
        for (int cell : new int[] {22, 30, 32}) grid.costs()[cell] = 0;
        GridCheck.everything(grid.inflated(1), IndexBuilder.customizing(closed, new Changes()), 1);
    }

    @Test
    void aWallOfTheBuildStaysAWall() throws IOException {
        for (Path file : List.of(
                WITHOUT_INPUT_CELLS,
                Scratch.write(TestGrid.of(HALL).builder().kind(IndexKind.CCH).radius(1)))) {
            assertThatThrownBy(() -> Scratch.write(IndexBuilder.customizing(file, new Changes().setCost(4, 4, 1))))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("4,4 was blocked when the index was built");
        }
    }

    @Test
    void theCellThatAnOverlayOpensIsTheOneThatIsBlamed() throws IOException {
        Path file =
                Scratch.write(TestGrid.of(HALL).builder().kind(IndexKind.CCH).radius(1));
        try (RouteIndex index = RouteIndex.open(file)) {
            Overlay door = index.newOverlay();
            door.setCost(4, 4, 1);
            assertThatThrownBy(() -> Scratch.write(IndexBuilder.customizing(file, door)))
                    .hasMessageContaining("the overlay: the cell 4,4 was blocked");
        }
    }
}
