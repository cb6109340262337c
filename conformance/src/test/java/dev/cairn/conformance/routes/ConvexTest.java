package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.conformance.oracle.GridCheck;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGraph;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Mapping;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConvexTest {
    @Property(tries = 60, seed = "7")
    void everyPartMarkedConvexIsConvexAndEverySplitIsBalanced(@ForAll Random random) throws IOException {
        TestGrid grid = TestGrid.random(random, 20);
        double[][] truth = IntStream.range(0, grid.costs().length)
                .mapToObj(cell -> grid.from(cell).length())
                .toArray(double[][]::new);
        try (IndexFile file = IndexFile.open(
                Scratch.write(grid.builder().kind(IndexKind.CONVEX)), true, new Mapping(Mapping.WINDOW_BITS))) {
            int[] places = file.column(Section.NODE_PLACES).toInts();
            int[] firsts = file.column(Section.BAG_FIRSTS).toInts();
            int[] lasts = file.column(Section.BAG_LASTS).toInts();
            for (int bag = 0; bag < firsts.length; bag++) {
                int[] cells = Arrays.copyOfRange(places, firsts[bag], lasts[bag] + 1);
                int parent = bag + file.column(Section.BAG_PARENTS).getInt(bag);
                if (parent != bag)
                    assertThat(3 * cells.length).isLessThanOrEqualTo(2 * (lasts[parent] - firsts[parent] + 1));
                assertThat(isConvex(grid, cells, truth))
                        .as("bag %d of %s", bag, grid)
                        .isEqualTo(file.column(Section.BAG_CONVEX).get(bag) == 1);
            }
        }
    }

    /** Floyd and Warshall's algorithm over the steps between the cells. */
    private static boolean isConvex(TestGrid grid, int[] cells, double[][] truth) {
        double[][] inside = new double[cells.length][cells.length];
        for (int i = 0; i < cells.length; i++) {
            for (int j = 0; j < cells.length; j++) {
                int direction = TestGrid.direction(
                        cells[j] % grid.width() - cells[i] % grid.width(),
                        cells[j] / grid.width() - cells[i] / grid.width());
                inside[i][j] = i == j ? 0 : direction < 0 ? Double.POSITIVE_INFINITY : grid.step(cells[i], direction);
            }
        }
        TestGraph.shorten(inside);
        return IntStream.range(0, cells.length)
                .allMatch(i -> IntStream.range(0, cells.length)
                        .noneMatch(j -> GridCheck.differ(inside[i][j], truth[cells[i]][cells[j]])));
    }

    @Test
    void reportsEachLevelAndEachHeuristic() throws IOException {
        Map<String, Long> counts = Scratch.town(40)
                .builder()
                .moves(4)
                .kind(IndexKind.CONVEX)
                .write(Scratch.file())
                .counts();
        assertThat(counts)
                .containsEntry("level_0_convex_percent", 100L)
                .containsKeys("found_by_hole_cutting", "level_" + (counts.get("depth") - 1) + "_separator_nodes");
        assertThat(counts.get("found_by_minimum_cut")).isPositive();
    }

    /** The town is large enough for threads to share the searches of one piece. */
    @Test
    void threadsLeaveNoTrace() throws IOException {
        IndexBuilder builder = Scratch.town(90).builder().moves(4).kind(IndexKind.CONVEX);
        assertThat(Scratch.write(builder.threads(3))).hasSameBinaryContentAs(Scratch.write(builder.threads(1)));
    }
}
