package dev.cairn.builder.internal.roads;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.runtime.internal.map.graph.Plane;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HilbertCurveTest {
    @Test
    void goesFromEachCellToANeighbour() {
        List<Long> cells = IntStream.range(0, 256)
                .mapToObj(cell -> Plane.point(cell % 16 << 8, cell / 16 << 8))
                .sorted(Comparator.comparingLong(HilbertCurve::position))
                .toList();
        for (int i = 1; i < cells.size(); i++)
            assertThat(Plane.distance(cells.get(i - 1), cells.get(i), 1)).isEqualTo(256);
    }
}
