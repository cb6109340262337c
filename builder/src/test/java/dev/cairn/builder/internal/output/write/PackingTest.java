package dev.cairn.builder.internal.output.write;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.builder.internal.offheap.LongStore;
import dev.cairn.builder.internal.roads.CachedSections;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.file.memory.PackedColumn;
import dev.cairn.runtime.internal.map.graph.Plane;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PackingTest {
    /** Each block draws its own widths, so that all from 0 to 64 bits occur, and the last is seldom full. */
    @Property(tries = 60, seed = "50")
    void readsBackWhatWasPacked(@ForAll Random random) throws IOException {
        long[] numbers = new long[random.nextInt(400)];
        long base = 0;
        long varying = 0;
        for (int i = 0; i < numbers.length; i++) {
            if (i % PackedColumn.BLOCK == 0) {
                base = random.nextLong();
                varying = ((1L << random.nextInt(33)) - 1) << 32 | ((1L << random.nextInt(33)) - 1);
            }
            numbers[i] = base ^ (random.nextLong() & varying);
        }
        Path target = Files.createTempFile("cairn-test-", ".cairn");
        try (IndexWriter file = new IndexWriter(target, notice -> {})) {
            file.pack(Section.ROAD_POINTS, numbers.length, i -> numbers[i]);
            Numbers packed = file.numbers(Section.ROAD_POINTS);
            assertThat(packed.stream().toArray()).isEqualTo(numbers);
            assertThat(new CachedSections(file)
                            .numbers(Section.ROAD_POINTS).stream().toArray())
                    .isEqualTo(numbers);

            int from = random.nextInt(numbers.length + 1);
            long[] range = new long[random.nextInt(numbers.length - from + 1)];
            long[] looked = random.longs(numbers.length, 0, Math.max(1, numbers.length))
                    .sorted()
                    .toArray();
            long[] expected =
                    LongStream.of(looked).map(index -> numbers[(int) index]).toArray();
            packed.lookUp(looked, 0, looked.length);
            assertThat(looked).isEqualTo(expected);
            packed.copy(from, range.length, range);
            assertThat(range).isEqualTo(Arrays.copyOfRange(numbers, from, from + range.length));
        } finally {
            Files.delete(target);
        }
    }

    @Test
    void aPointTakesTheBitsByWhichItVaries() {
        try (LongStore words = Packer.pack(64, i -> Plane.point(95_000_000 + i, 470_000_000 - 4 * i))) {
            assertThat(words.size()).isEqualTo(3 + 6 + 8);
        }
    }
}
