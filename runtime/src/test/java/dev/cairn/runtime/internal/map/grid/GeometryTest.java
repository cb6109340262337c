package dev.cairn.runtime.internal.map.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.runtime.internal.file.format.HandMadeFile;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.map.ray.Rays;
import dev.cairn.runtime.internal.map.ray.StoredClearances;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryTest {
    @Property(tries = 500, seed = "1")
    void aCellGivesItsColumnAndRowBackOnAnyGrid(@ForAll Random random) {
        int width = 1 + random.nextInt(1 << 1 + random.nextInt(24));
        GridShape shape = new GridShape(width, GridShape.MAX_CELLS / width);
        for (int cell :
                new int[] {0, width - 1, width, random.nextInt(shape.cells()), shape.cells() - width, shape.cells() - 1
                }) {
            assertThat(shape.x(cell)).isEqualTo(cell % width);
            assertThat(shape.y(cell)).isEqualTo(cell / width);
        }
    }

    @Property(tries = 500, seed = "2")
    void weightsOrderLengthsExactlyAndGiveThemBack(@ForAll Random random) {
        int longest = 1 << 3 + random.nextInt(26);
        Metric metric = Metric.forLengthsUpTo(longest, 1);
        long diagonals = random.nextInt(longest / 2);
        long straights = (long) (diagonals * Math.sqrt(2)) + random.nextInt(2);
        assertThat(metric.approximate()).isFalse();
        assertThat(Long.signum(straights * metric.straight() - diagonals * metric.diagonal()))
                .isEqualTo(Long.signum(straights * straights - 2 * diagonals * diagonals));
        assertThat(metric.length(3 * metric.straight() + diagonals * metric.diagonal()))
                .isEqualTo(3 + diagonals * Math.sqrt(2));
    }

    @Test
    void aMetricSaysWhenItCannotBeExact() {
        assertThat(Metric.forLengthsUpTo(1e12, 1).approximate()).isTrue();
        assertThat(Metric.forLengthsUpTo(100, 1).length(Metric.INFINITE)).isInfinite();
    }

    @Property(tries = 500, seed = "3")
    void aFreespacePathArrivesWithItsWeightAndTheOtherBendComesBack(@ForAll Random random, @ForAll boolean diagonals) {
        GridShape shape = new GridShape(9, 7);
        Freespace freespace = new Freespace(shape, new Metric(70, 99, 1, false), diagonals ? 8 : 4);
        int from = random.nextInt(shape.cells());
        int to = (from + 1 + random.nextInt(shape.cells() - 1)) % shape.cells();
        int bend = random.nextInt(2);
        long path = freespace.path(from, to, bend);
        int[] runs = {Freespace.firstRun(path), Freespace.secondRun(path)};
        assertThat(from
                        + IntStream.of(runs)
                                .map(run -> Run.steps(run) * shape.stride(Run.direction(run)))
                                .sum())
                .isEqualTo(to);
        assertThat(IntStream.of(runs)
                        .mapToLong(run -> Run.steps(run) * freespace.metric().step(Run.direction(run)))
                        .sum())
                .isEqualTo(freespace.weight(from, to));
        assertThat(Freespace.firstAxis(freespace.path(to, from, 1 - bend))).isEqualTo(Freespace.lastAxis(path));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0, 0", "0, 1, 2, 1", "0, 2, 2, 2", "0, 3, 2, 1", "1, 3, 2, 2"})
    void turnsAreCountedOrMeasured(int axis, int next, int counted, int byAngle) {
        assertThat(TurnMeasure.COUNT.halfTurns(axis, next)).isEqualTo(counted);
        assertThat(TurnMeasure.ANGLE.halfTurns(axis, next)).isEqualTo(byAngle);
    }

    @Test
    void aPatternListsItsVariantsInTheOrderOfTheirEntries() {
        long pattern = TurnPattern.nibble(TurnPattern.entry(3, 3), 1, true)
                | TurnPattern.nibble(TurnPattern.entry(1, 2), 4, true)
                | TurnPattern.nibble(0, 2, false);
        long variants = TurnPattern.variants(pattern);
        assertThat(Long.bitCount(variants)).isEqualTo(2);
        assertThat(TurnPattern.firstEntry(variants)).isEqualTo(TurnPattern.entry(1, 2));
        assertThat(TurnPattern.halfTurns(pattern, TurnPattern.entry(1, 2))).isEqualTo(4);
    }

    @Test
    void aCellSetNumbersItsMembersAcrossWords(@TempDir Path folder) throws IOException {
        try (IndexFile file = new HandMadeFile()
                .with(Section.NODE_CELLS, 1L << 31 | 1, 2L << 32 | 0b110)
                .open(folder)) {
            CellSet cells = new CellSet(file.column(Section.NODE_CELLS));
            assertThat(IntStream.range(0, 64).filter(cells::contains)).containsExactly(0, 31, 33, 34);
            assertThat(IntStream.of(0, 31, 33, 34).map(cells::rank)).containsExactly(0, 1, 2, 3);
        }
    }

    @Test
    void aRayGoesOnPastTheLongestClearance(@TempDir Path folder) throws IOException {
        int width = 300;
        long[] bytes = new long[width * Direction.AXES];
        for (int cell = width - 2, east = Rays.ADJACENT_JUMP_POINT;
                cell >= 0;
                cell--, east = StoredClearances.extend(east)) bytes[cell * Direction.AXES] = east;
        try (IndexFile file =
                new HandMadeFile().with(Section.SUBGOAL_CLEARANCES, bytes).open(folder)) {
            Clearances clearances =
                    new StoredClearances(file.column(Section.SUBGOAL_CLEARANCES), new GridShape(width, 1));
            for (int cell = 0; cell < width; cell++) {
                assertThat(Rays.steps(clearances.ray(cell, 0))).isEqualTo(width - 1 - cell);
                assertThat(clearances.openSteps(cell, Run.of(0, width))).isEqualTo(width - 1 - cell);
            }
        }
    }
}
