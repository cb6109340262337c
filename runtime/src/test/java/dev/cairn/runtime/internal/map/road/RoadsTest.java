package dev.cairn.runtime.internal.map.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.runtime.internal.file.format.HandMadeFile;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One road of three points along the equator, whose second segment is one-way. */
class RoadsTest {
    private IndexFile file;
    private Roads roads;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        file = new HandMadeFile()
                .with(Section.ROAD_OFFSETS, 0, 3)
                .with(Section.ROAD_POINTS, Globe.point(-1, 0), Globe.point(0, 0), Globe.point(1, 0))
                .with(Section.ROAD_TIMES, 100, 300, 40, 0, 0, 0)
                .with(Section.ROAD_HEADS, 1, 0)
                .with(Section.JUNCTIONS, 0, 1)
                .with(Section.EXIT_OFFSETS, 0, 1, 2)
                .with(Section.EXITS, 0, 1)
                .with(Section.SNAP_SEGMENTS, 0, 1)
                .with(Section.SNAP_BOXES, Globe.point(-1, 0), Globe.point(1, 0))
                .open(folder);
        roads = new Roads(file);
    }

    @AfterEach
    void close() {
        file.close();
    }

    @Test
    void aLaneBeginsWhereItsOppositeEnds() {
        assertThat(List.of(roads.start(0), roads.start(1))).containsExactly(0, 2);
        assertThat(roads.quickestDirectedRoad(1, 0)).isEqualTo(1);
        assertThatThrownBy(() -> roads.quickestDirectedRoad(0, 0)).hasMessageContaining("an arc has no road");
    }

    @Test
    void aPartOfASegmentTakesItsShareOfTheTime() {
        assertThat(roads.millis(0.5, 1.25)).isEqualTo(60);
        assertThat(roads.millis(1, 0.5)).isEqualTo(150);
        assertThat(roads.millis(1.25, 0.5)).isInfinite();
    }

    @Test
    void theTreeFindsTheNearestPositionOnEachSegment() {
        SegmentsByDistance segments = new SegmentsByDistance(
                roads,
                List.of(new SegmentTree(file, Section.SNAP_SEGMENTS, Section.SNAP_BOXES)),
                Globe.point(0.25, 0.1));
        List<Double> positions = new ArrayList<>();
        while (segments.advance()) positions.add(segments.position());
        assertThat(positions).containsExactly(1.25, 1.0);
        assertThat(Globe.lon(roads.point(1.25))).isEqualTo(0.25);
    }

    @Test
    void aDegreeOfTheEquatorIsAThreeHundredAndSixtiethOfIt() {
        assertThat(Globe.metres(roads.point(0), roads.point(1))).isCloseTo(111_195, within(0.1));
        assertThat(Globe.metresForQuery(Globe.point(0, 60), Globe.point(0.001, 60)))
                .isCloseTo(55.6, within(0.01));
    }
}
