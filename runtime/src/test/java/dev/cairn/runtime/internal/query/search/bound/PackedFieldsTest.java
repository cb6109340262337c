package dev.cairn.runtime.internal.query.search.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PackedFieldsTest {
    private static final int[] EDGES = {0, 1, 2, 0x3FFF, 0x4000, 0x7FFE, 0x7FFF};

    @Test
    void eachLaneActsAlone() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            int[] one = draw(random);
            int[] other = draw(random);
            assertThat(PackedFields.min(pack(i -> one[i]), pack(i -> other[i])))
                    .isEqualTo(pack(i -> Math.min(one[i], other[i])));
            assertThat(PackedFields.max(pack(i -> one[i]), pack(i -> other[i])))
                    .isEqualTo(pack(i -> Math.max(one[i], other[i])));
            assertThat(PackedFields.greatest(pack(i -> one[i])))
                    .isEqualTo(IntStream.of(one).max().orElseThrow());
        }
    }

    private static int[] draw(Random random) {
        return random.ints(PackedFields.COUNT, 0, 0x8000)
                .map(value -> random.nextBoolean() ? value : EDGES[value % EDGES.length])
                .toArray();
    }

    private static long pack(IntUnaryOperator field) {
        return IntStream.range(0, PackedFields.COUNT)
                .mapToLong(i -> (long) field.applyAsInt(i) << i * PackedFields.BITS)
                .sum();
    }
}
