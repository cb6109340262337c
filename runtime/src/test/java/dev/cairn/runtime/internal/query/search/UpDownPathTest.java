package dev.cairn.runtime.internal.query.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.runtime.internal.file.format.Side;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UpDownPathTest {
    @Test
    void aPathThatWasTracedFromItsPeakReadsInTheOrderOfTravel() {
        UpDownPath hops = new UpDownPath();
        for (int head = 50; head > 0; head--) hops.add(Side.UP, head, 0, head - 1, head);
        hops.endAt(Side.UP, 3);
        hops.add(Side.DOWN, 7, 2, 20, 50);
        hops.endAt(Side.DOWN, 4);

        assertThat(IntStream.range(0, hops.size()).map(hops::from))
                .isEqualTo(IntStream.rangeClosed(0, 50).boxed().toList());
        assertThat(List.of(hops.to(50), hops.edge(50), hops.variant(50), hops.sourceSeed(), hops.targetSeed()))
                .containsExactly(20, 7, 2, 3, 4);
    }
}
