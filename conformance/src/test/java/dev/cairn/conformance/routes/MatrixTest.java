package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Matrices on a warehouse's floor, where many shortest paths pass no node and an end's rays serve many pairs. */
class MatrixTest {
    @Property(tries = 24, seed = "61")
    void alongAislesItHasTheOraclesLengths(@ForAll Random random) throws IOException {
        TestGrid floor = shelves(random, 30 + random.nextInt(60), 30 + random.nextInt(30));
        if (random.nextInt(4) == 0) floor = floor.withRandomRules(random);
        int[] ends = random.ints(400, 0, floor.costs().length).toArray();
        check(floor, floor.builder().compact(random.nextBoolean()), Arrays.copyOf(ends, 12), ends);
    }

    @Test
    void aLineMayHaveMoreEndsThanAreRemembered() throws IOException {
        TestGrid floor = shelves(new Random(1), 160, 90);
        check(
                floor,
                floor.builder(),
                new int[] {0, 45 * 160},
                IntStream.range(0, 160 * 90).toArray());
    }

    /** Rows of shelves with gaps between them, and a free row at the top. */
    private static TestGrid shelves(Random random, int width, int height) {
        int[] costs = new int[width * height];
        Arrays.fill(costs, 1);
        for (int y = 1; y < height; y += 2 + random.nextInt(4)) {
            for (int x = 1 + random.nextInt(20), length; x < width; x += length + 1 + random.nextInt(12)) {
                length = Math.min(width - x, 1 + random.nextInt(12));
                Arrays.fill(costs, y * width + x, y * width + x + length, 0);
            }
        }
        return new TestGrid(width, height, costs, random.nextInt(4) == 0 ? 4 : 8, false, false);
    }

    private static void check(TestGrid grid, IndexBuilder builder, int[] sources, int[] targets) throws IOException {
        try (RouteIndex index = Scratch.open(builder)) {
            double[] row = new double[targets.length];
            double[] column = new double[targets.length];
            for (int source : sources) {
                if (grid.costs()[source] == 0) continue;
                double[] truth = grid.from(source).length();
                double[] expected = IntStream.of(targets)
                        .mapToDouble(target -> truth[target])
                        .toArray();
                index.router().distances(source, targets, row);
                index.router().distances(targets, new int[] {source}, column);
                assertThat(row).containsExactly(expected, within(TestGrid.TIE));
                assertThat(column).containsExactly(expected, within(TestGrid.TIE));
            }
        }
    }
}
