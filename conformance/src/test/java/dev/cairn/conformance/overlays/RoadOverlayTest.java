package dev.cairn.conformance.overlays;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.conformance.oracle.Allocation;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGraph;
import dev.cairn.conformance.oracle.TestTown;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A town of 3 by 3 junctions, with a point between each two. The oracle is Floyd and Warshall's, over all 21 points. */
class RoadOverlayTest {
    private static final int IDS = 56;

    /** A car drives at nine tenths of the limit. */
    private static final double KMH = 32.4;

    @Property(tries = 12, seed = "25")
    void followsAnySequenceOfSpeeds(@ForAll Random random) throws IOException {
        Path file = Scratch.write(IndexBuilder.fromFile(town().saveXml()));
        double[][] seconds = new double[IDS][IDS];
        for (double[] row : seconds) Arrays.fill(row, Double.POSITIVE_INFINITY);
        List<int[]> segments = segments();
        segments.forEach(ends -> seconds[ends[0]][ends[1]] = seconds(KMH));
        List<RoadPoint> places;
        try (RouteIndex index = RouteIndex.open(file)) {
            places = IntStream.of(ids())
                    .mapToObj(id -> index.roadMap()
                            .orElseThrow()
                            .nearest(id % 10 / 1e3, Math.floorDiv(id, 10) / 1e3, 1)
                            .get(0))
                    .toList();
        }
        for (int fold = 0; fold < 2; fold++) {
            double[][] built = Stream.of(seconds).map(double[]::clone).toArray(double[][]::new);
            try (RouteIndex index = RouteIndex.open(file)) {
                Overlay overlay = index.newOverlay();
                for (int round = 0; round < 12; round++) {
                    int[] ends = segments.get(random.nextInt(segments.size()));
                    double kmh = new double[] {-1, 0, 0, 5, 90}[random.nextInt(5)];
                    if (kmh < 0) overlay.reset(ends[0], ends[1]);
                    else overlay.setSpeed(ends[0], ends[1], kmh);
                    seconds[ends[0]][ends[1]] = kmh < 0 ? built[ends[0]][ends[1]] : seconds(kmh);
                    check(index, overlay, places, seconds);
                }
                IndexBuilder.customizing(file, overlay).write(file);
            }
        }
    }

    private static void check(RouteIndex index, Overlay overlay, List<RoadPoint> places, double[][] seconds) {
        double[][] truth = Stream.of(seconds).map(double[]::clone).toArray(double[][]::new);
        TestGraph.shorten(truth);
        RoadMap roads = index.roadMap().orElseThrow();
        double[] matrix =
                roads.table(index.router(), places, places, overlay, false).seconds();
        RoadRoute route = new RoadRoute();
        int[] ids = ids();
        for (int pair = 0; pair < matrix.length; pair++) {
            double expected = truth[ids[pair / ids.length]][ids[pair % ids.length]];
            roads.route(index.router(), places.get(pair / ids.length), places.get(pair % ids.length), overlay, route);
            assertThat(route.seconds()).isEqualTo(matrix[pair]).isCloseTo(expected, within(0.02));
            if (Double.isFinite(expected)) assertThat(walk(route, seconds)).isCloseTo(expected, within(0.02));
        }
    }

    private static double walk(RoadRoute route, double[][] seconds) {
        int[] ids = IntStream.range(0, route.size())
                .map(i -> (int) (Math.round(route.lat(i) * 1e3) * 10 + Math.round(route.lon(i) * 1e3)))
                .toArray();
        return IntStream.range(1, ids.length)
                .mapToDouble(i -> ids[i - 1] == ids[i] ? 0 : seconds[ids[i - 1]][ids[i]])
                .sum();
    }

    private static double seconds(double kmh) {
        return TestTown.BLOCK * 3.6 / kmh;
    }

    /** The junctions, from which no trip needs to turn round between two of them. */
    private static int[] ids() {
        return new int[] {11, 13, 15, 31, 33, 35, 51, 53, 55};
    }

    private static List<int[]> streets() {
        return IntStream.of(1, 3, 5)
                .boxed()
                .flatMap(line -> Stream.of(
                        IntStream.rangeClosed(1, 5).map(i -> 10 * line + i).toArray(),
                        IntStream.rangeClosed(1, 5).map(i -> 10 * i + line).toArray()))
                .toList();
    }

    private static List<int[]> segments() {
        return streets().stream()
                .flatMap(street -> IntStream.range(1, street.length)
                        .boxed()
                        .flatMap(i ->
                                Stream.of(new int[] {street[i - 1], street[i]}, new int[] {street[i], street[i - 1]})))
                .toList();
    }

    private static TestTown town() {
        TestTown town = new TestTown();
        streets().forEach(street -> town.way("maxspeed=36", street));
        return town;
    }

    @Test
    void keepsToATurnBanAndAllocatesNothing() throws IOException {
        // The first way is the street from 11 to 15, and the fourth that from 13 to 53.
        try (RouteIndex index = Scratch.open(IndexBuilder.fromFile(
                town().restriction("restriction=no_left_turn", 1, 13, 4).saveXml()))) {
            RoadMap roads = index.roadMap().orElseThrow();
            RoadPoint from = roads.nearest(0.002, 0.001, 1).get(0);
            RoadPoint to = roads.nearest(0.003, 0.002, 1).get(0);
            Overlay overlay = index.newOverlay();
            overlay.closeArc(11, 31);
            RoadRoute route = new RoadRoute();
            assertThat(Allocation.whenWarm(() -> roads.route(index.router(), from, to, overlay, route)))
                    .isZero();
            assertThat(route.metres()).isCloseTo(8 * TestTown.BLOCK, within(1.0));
            assertThatThrownBy(() -> overlay.setSpeed(11, 15, 9)).hasMessageContaining("with no junction between");
            assertThatThrownBy(() -> overlay.setWeight(11, 12, 9)).hasMessageContaining("change their speeds");
        }
    }
}
