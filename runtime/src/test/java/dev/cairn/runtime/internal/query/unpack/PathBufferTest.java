package dev.cairn.runtime.internal.query.unpack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.grid.Run;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PathBufferTest {
    private final GridShape shape = new GridShape(1000, 10);
    private final Freespace freespace = new Freespace(shape, new Metric(70, 99, 1, false), 8);
    private final PathBuffer path = new PathBuffer();

    @Test
    void stepsThatWaitComeAfterTheSecondRun() {
        path.start(0, shape.cells());
        path.walkFreespace(freespace.path(0, shape.cell(4, 2), Freespace.DIAGONAL_FIRST), 1, shape);
        assertThat(IntStream.range(0, path.size()).map(path::get)).containsExactly(0, 1001, 1002, 1003, 2004);

        Waypoints waypoints = new Waypoints();
        waypoints.find(path, shape, TurnMeasure.ANGLE, Headings.FREE);
        assertThat(IntStream.range(0, waypoints.count()).map(waypoints::index)).containsExactly(0, 1, 3, 4);
        assertThat(waypoints.turns()).isEqualTo(1);
    }

    @Test
    void growsUpToItsLimitAndNoFurther() {
        path.start(0, 1000);
        path.walk(Run.of(0, 999), shape);
        assertThat(path.get(999)).isEqualTo(999);
        assertThatThrownBy(() -> path.get(1000)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> path.walk(Run.of(0, 1 << 24), shape))
                .hasMessageContaining("longer than the map allows");
    }
}
