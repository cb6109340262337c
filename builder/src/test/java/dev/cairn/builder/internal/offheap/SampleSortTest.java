package dev.cairn.builder.internal.offheap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.internal.work.Progress;
import dev.cairn.builder.internal.work.Workers;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleSortTest {
    private static final Workers WORKERS =
            new Workers(ForkJoinPool.commonPool(), 3, new Progress((stage, done) -> {}, notice -> {}));

    /** The bits by which the keys vary: from all equal to all of a long, with its sign. */
    @ParameterizedTest
    @CsvSource({"0, 8", "1, 8", "150000, 0", "150000, 3", "150000, 34", "150000, 64"})
    void sortsAsAStableSortDoes(int count, int bits) {
        long[] keys = new Random(bits)
                .longs(count)
                .map(key -> bits == 0 ? 7 : key >> (64 - bits))
                .toArray();
        int[] expected = IntStream.range(0, count).toArray();
        IntArrays.stableSort(expected, (one, other) -> Long.compare(keys[one], keys[other]));
        try (IntStore sorted = SampleSort.byKey(count, item -> keys[item], WORKERS)) {
            assertThat(Arrays.equals(
                            IntStream.range(0, sorted.size()).map(sorted::get).toArray(), expected))
                    .isTrue();
        }
    }
}
