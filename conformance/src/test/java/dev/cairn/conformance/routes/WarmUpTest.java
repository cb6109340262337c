package dev.cairn.conformance.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.releases.Samples;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WarmUpTest {
    static Stream<String> samples() {
        return Stream.of("turns-branches", "turns-links", "graph", "roads");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void changesNoAnswer(String sample) throws IOException {
        try (RouteIndex index = Scratch.open(Samples.all().get(sample))) {
            String cold = Samples.answers(index);
            assertThat(Samples.answers(index.warmUp())).isEqualTo(cold);
        }
    }

    @Test
    void takesAMapWithHardlyAnOpenCell() throws IOException {
        try (RouteIndex index = Scratch.open(IndexBuilder.fromGrid(90, 90, (x, y) -> x + y == 0))) {
            assertThat(index.warmUp().router().distance(0, 0)).isZero();
        }
    }

    @Test
    void isRefusedOnceClosed() throws IOException {
        RouteIndex index = Scratch.open(Samples.GRID.builder());
        index.close();
        assertThatThrownBy(index::warmUp).isInstanceOf(IllegalStateException.class);
    }
}
