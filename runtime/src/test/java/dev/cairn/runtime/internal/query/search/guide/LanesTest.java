package dev.cairn.runtime.internal.query.search.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LanesTest {
    private static final int[] EDGES = {0, 1, 2, 0x3FFF, 0x4000, 0x7FFE, 0x7FFF};

    @Test
    void eachLaneActsAlone() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            int[] one = draw(random);
            int[] other = draw(random);
            assertThat(Lanes.min(pack(i -> one[i]), pack(i -> other[i])))
                    .isEqualTo(pack(i -> Math.min(one[i], other[i])));
            assertThat(Lanes.max(pack(i -> one[i]), pack(i -> other[i])))
                    .isEqualTo(pack(i -> Math.max(one[i], other[i])));
            assertThat(Lanes.greatest(pack(i -> one[i])))
                    .isEqualTo(IntStream.of(one).max().orElseThrow());
        }
    }

    private static int[] draw(Random random) {
        return random.ints(Lanes.COUNT, 0, 0x8000)
                .map(value -> random.nextBoolean() ? value : EDGES[value % EDGES.length])
                .toArray();
    }

    private static long pack(IntUnaryOperator lane) {
        return IntStream.range(0, Lanes.COUNT)
                .mapToLong(i -> (long) lane.applyAsInt(i) << i * Lanes.BITS)
                .sum();
    }
}
