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
import java.util.Random;
import java.util.stream.IntStream;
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
                roads, List.of(new SegmentTree(file, SegmentTree.Layout.MAINLAND)), Globe.point(0.25, 0.1));
        List<Double> positions = new ArrayList<>();
        while (segments.advance()) positions.add(segments.position());
        assertThat(positions).containsExactly(1.25, 1.0);
        assertThat(Globe.lon(roads.point(1.25))).isEqualTo(0.25);
    }

    @Test
    void theSeriesGiveWhatTheTextbookFormulaDoes() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double reach = Math.pow(10, -6 + 8 * random.nextDouble());
            long from = Globe.point(random.nextDouble(-180, 180), random.nextDouble(-85, 85));
            long to = Globe.nearestPoint(
                    Globe.lon(from) + random.nextDouble(-reach, reach),
                    Globe.lat(from) + random.nextDouble(-reach, reach));
            double haversine = Math.pow(Math.sin(Math.toRadians(Globe.lat(to) - Globe.lat(from)) / 2), 2)
                    + Math.cos(Math.toRadians(Globe.lat(from)))
                            * Math.cos(Math.toRadians(Globe.lat(to)))
                            * Math.pow(Math.sin(Math.toRadians(Globe.lon(to) - Globe.lon(from)) / 2), 2);
            double metres = 2 * 6_371_008.8 * Math.asin(Math.sqrt(haversine));
            assertThat(Globe.metres(from, to)).isCloseTo(metres, within(1e-12 * metres));
        }
    }

    @Test
    void twoTimesComeBackFromOneElement(@TempDir Path folder) throws IOException {
        long[] times = {0, 1, 2, 3, Integer.MAX_VALUE};
        long[] elements = IntStream.range(0, 25)
                .mapToLong(i -> PairedTimes.element(times[i / 5], times[i % 5]))
                .toArray();
        try (IndexFile paired =
                new HandMadeFile().with(Section.SEGMENT_TIMES, elements).open(folder)) {
            SegmentTimes read = new PairedTimes(paired.numbers(Section.SEGMENT_TIMES));
            for (int i = 0; i < 25; i++)
                assertThat(List.of(read.of(2 * i), read.of(2 * i + 1))).containsExactly(times[i / 5], times[i % 5]);
        }
    }

    @Test
    void aDegreeOfTheEquatorIsAThreeHundredAndSixtiethOfIt() {
        assertThat(Globe.metres(roads.point(0), roads.point(1))).isCloseTo(111_195, within(0.1));
        assertThat(Globe.metres(Globe.point(0, 60), Globe.point(0.001, 60))).isCloseTo(55.6, within(0.01));
    }
}
