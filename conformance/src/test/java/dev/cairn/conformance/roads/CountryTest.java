package dev.cairn.conformance.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.Changes;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.conformance.oracle.RandomCountry;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestTown;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RoadClass;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPlace;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RoadTable;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Search;
import dev.cairn.runtime.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Long routes between any places on roads, and what a large extract needs of a build. */
class CountryTest {
    /** A place is rounded to about a centimetre, which a slow street takes 2 ms for. */
    private static final double SECONDS = 0.004;

    private static final List<UnaryOperator<IndexBuilder>> KINDS = List.of(
            builder -> builder,
            builder -> builder.labels(true),
            builder -> builder.budget(130_000),
            builder -> builder.kind(IndexKind.CCH),
            builder -> builder.kind(IndexKind.CH_M),
            builder -> builder.boxes(20));

    static IntStream kinds() {
        return IntStream.range(0, KINDS.size());
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everySearchAgreesWithTheOracleAndTheTable(int kind) throws IOException {
        Random random = new Random(kind);
        RandomCountry country = new RandomCountry(random, 90, 4);
        Path file = Scratch.write(KINDS.get(kind).apply(IndexBuilder.fromFile(country.saveXml(null))));
        try (RouteIndex index = RouteIndex.open(file, RouteIndex.Option.VERIFY)) {
            for (Search search : index.searches()) check(country, index, index.newRouter(search), null, random);

            Overlay overlay = index.newOverlay();
            for (double kmh : new double[] {6, 130}) {
                for (int i = 0; i < 12; i++) {
                    RandomCountry.Segment segment = country.randomSpot(random).segment();
                    country.setSpeed(segment, kmh);
                    overlay.setSpeed(segment.from(), segment.to(), kmh);
                }
                check(country, index, index.router(), overlay, random);
            }
            try (RouteIndex folded = Scratch.open(IndexBuilder.customizing(file, overlay))) {
                check(country, folded, folded.router(), null, random);
            }
        }
    }

    private static void check(RandomCountry country, RouteIndex index, Router router, Overlay overlay, Random random) {
        RoadMap roads = index.roadMap().orElseThrow();
        List<RandomCountry.Spot> spots =
                Stream.generate(() -> country.randomSpot(random)).limit(12).toList();
        List<RoadPoint> points = spots.stream()
                .map(spot -> roads.snap(country.place(spot), 1).get(0))
                .toList();
        RoadTable table = overlay == null
                ? roads.table(router, points, points, true)
                : roads.table(router, points, points, overlay, true);
        double[] seconds = table.seconds();
        double[] metres = table.metres();
        if (overlay == null) assertThat(roads.seconds(router, points, points)).isEqualTo(seconds);
        RoadRoute route = new RoadRoute();
        for (int from = 0, pair = 0; from < spots.size(); from++) {
            double[] truth = country.seconds(spots.get(from), spots);
            for (int to = 0; to < spots.size(); to++, pair++) {
                if (overlay == null) roads.route(router, points.get(from), points.get(to), route);
                else roads.route(router, points.get(from), points.get(to), overlay, route);
                assertThat(route.seconds()).isEqualTo(seconds[pair]).isCloseTo(truth[to], within(SECONDS));
                assertThat(route.metres())
                        .isCloseTo(metres[pair], within(1e-5))
                        .isCloseTo(measured(route), within(1e-5));
                assertThat(route.seconds() - route.seconds(route.size() - 2)).isBetween(-1e-9, 100.0);
            }
        }
    }

    private static double measured(RoadRoute route) {
        return IntStream.range(1, route.size())
                .mapToDouble(i -> RandomCountry.metres(route.lon(i - 1), route.lat(i - 1), route.lon(i), route.lat(i)))
                .sum();
    }

    /**
     * From 0 to 1, the detour over 10 and 11 is three times as long and as quick. Stubs make both of those junctions.
     *
     * <pre>
     *  20   21
     *  10 - 11
     *   0 -  1 - 2
     * </pre>
     */
    @ParameterizedTest
    @MethodSource("kinds")
    void aTableHasTheMetresOfItsRouteWhereTwoAreEquallyQuick(int kind) throws IOException {
        TestTown town = new TestTown()
                .way("maxspeed=20", 0, 1, 2)
                .way("maxspeed=60", 0, 10, 11, 1)
                .way("", 10, 20)
                .way("", 11, 21);
        try (RouteIndex index = Scratch.open(KINDS.get(kind).apply(IndexBuilder.fromFile(town.saveXml())))) {
            RoadMap roads = index.roadMap().orElseThrow();
            List<RoadPoint> points = IntStream.of(0, 1, 2, 10, 11, 20, 21)
                    .mapToObj(node -> roads.snap(TestTown.at(node), 1).get(0))
                    .toList();
            assertThat(roads.seconds(index.router(), points, points)[1])
                    .isEqualTo(3 * roads.seconds(index.router(), points, points)[3], within(1e-9));
            for (Search search : index.searches()) {
                Router router = index.newRouter(search);
                assertThat(roads.table(router, points, points, true).metres())
                        .containsExactly(
                                points.stream()
                                        .flatMapToDouble(from -> points.stream()
                                                .mapToDouble(to -> roads.route(router, from, to)
                                                        .orElseThrow()
                                                        .metres()))
                                        .toArray(),
                                within(1e-6));
            }
        }
    }

    /**
     * The road from 0 to 2 takes far more than the 24 days that it counts for, and so does the way from 4 towards 5, which the route from 4 to 10 does not take.
     *
     * <pre>
     * 10 - 0 ~ 1 ~ 2 - 3 - 4 ~ 5 ~ 6
     * </pre>
     */
    @Test
    void aLegOfManyDaysThatIsNotTakenAddsNothing() throws IOException {
        TestTown town = new TestTown()
                .way("", 0, 1, 2)
                .way("", 2, 3)
                .way("", 3, 4, 5, 6)
                .way("", 0, 10);
        try (RouteIndex index = Scratch.open(IndexBuilder.fromFile(town.saveXml()))) {
            RoadMap roads = index.roadMap().orElseThrow();
            Overlay overlay = index.newOverlay();
            overlay.setSpeed(2, 0, 1e-5);
            overlay.setSpeed(4, 6, 1e-5);
            RoadRoute route = new RoadRoute();
            roads.route(
                    index.router(),
                    roads.snap(TestTown.at(4), 1).get(0),
                    roads.snap(TestTown.at(10), 1).get(0),
                    overlay,
                    route);
            assertThat(route.seconds())
                    .isCloseTo(Integer.MAX_VALUE / 1000.0 + 3 * TestTown.BLOCK * 3.6 / 30, within(0.003));
        }
    }

    /** At a junction all its segments are equally near, and with a bearing the first decides the route. */
    @Test
    void segmentsThatTieComeInTheOrderOfAnEarlierRelease() throws IOException {
        try (RouteIndex old = RouteIndex.open(Path.of("src/test/resources/format-1/roads-streets.cairn"));
                RouteIndex anew =
                        Scratch.open(IndexBuilder.fromFile(Path.of("src/test/resources/inputs/streets.osm")))) {
            Sketch sketch = old.sketch().orElseThrow();
            for (int point = 0; point < sketch.pointCount(); point++) {
                RoadPlace place = RoadPlace.at(sketch.x(point), sketch.y(point));
                assertThat(nearestIds(anew, place)).isEqualTo(nearestIds(old, place));
            }
        }
    }

    private static List<String> nearestIds(RouteIndex index, RoadPlace place) {
        RoadMap roads = index.roadMap().orElseThrow();
        return roads.snap(place, 4).stream()
                .map(point -> Arrays.toString(roads.nodeIds(point)))
                .toList();
    }

    /** It has more elements than a batch. */
    @Test
    void neitherTheOrderOfTheElementsNorTheThreadsChangeTheRoads() throws IOException {
        RandomCountry country = new RandomCountry(new Random(1), 50, 36);
        Path sorted = country.saveXml(null);
        Path first = Scratch.write(IndexBuilder.fromFile(sorted).threads(1));
        assertThat(Scratch.write(IndexBuilder.fromFile(sorted).threads(3))).hasSameBinaryContentAs(first);
        try (RouteIndex index = RouteIndex.open(first);
                RouteIndex shuffled = Scratch.open(IndexBuilder.fromFile(country.saveXml(new Random(2))))) {
            assertThat(shuffled.info().counts()).isEqualTo(index.info().counts());
            // A point serves only an index with the very same shapes.
            RoadPoint point =
                    index.roadMap().orElseThrow().nearest(0.01, 0.01, 1).get(0);
            assertThat(shuffled.roadMap().orElseThrow().nodeIds(point))
                    .isEqualTo(index.roadMap().orElseThrow().nodeIds(point));
            check(country, shuffled, shuffled.router(), null, new Random(3));
        }
    }

    @Test
    void newSpeedsKeepTheOrderAlsoWhereARoadClosesAndOpensAgain() throws IOException {
        RandomCountry country = new RandomCountry(new Random(4), 12, 5);
        Path built = Scratch.write(IndexBuilder.fromFile(country.saveXml(null)));
        Changes closing = new Changes();
        Changes opening = new Changes();
        for (RandomCountry.Segment segment : country.segments()) {
            closing.closeArc(segment.from(), segment.to());
            opening.setSpeed(segment.from(), segment.to(), 33);
            country.setSpeed(segment, 33);
        }
        List<String> stages = new ArrayList<>();
        Path closed =
                Scratch.write(IndexBuilder.customizing(built, closing).progress((stage, done) -> stages.add(stage)));
        try (RouteIndex index = RouteIndex.open(built);
                RouteIndex again = Scratch.open(IndexBuilder.customizing(closed, opening))) {
            assertThat(stages).contains("contracting").doesNotContain("ordering");
            assertThat(again.info().counts().get("tree_height"))
                    .isEqualTo(index.info().counts().get("tree_height"));
            assertThat(again.info().sections()).doesNotContainKey("segments_closed");
            check(country, again, again.router(), null, new Random(5));
        }
    }

    @Test
    void drawsWhatIsInARectangleAndLessFromAfar() throws IOException {
        RandomCountry country = new RandomCountry(new Random(6), 20, 20);
        try (RouteIndex index = Scratch.open(IndexBuilder.fromFile(country.saveXml(null)))) {
            RoadMap roads = index.roadMap().orElseThrow();
            Sketch sketch = index.sketch().orElseThrow();
            List<List<Double>> all = IntStream.range(0, sketch.linkCount())
                    .mapToObj(link -> List.of(
                            sketch.x(sketch.to(link)),
                            sketch.y(sketch.to(link)),
                            sketch.x(sketch.from(link)),
                            sketch.y(sketch.from(link))))
                    .toList();
            assertThat(new HashSet<>(lines(roads, 0.0052, 0)))
                    .isEqualTo(all.stream()
                            .filter(line -> Math.min(line.get(0), line.get(2)) <= 0.0052)
                            .collect(Collectors.toSet()));
            assertThat(lines(roads, 180, 0.008).size()).isBetween(9, all.size() / 8);
            assertThat(lines(roads, 180, Double.POSITIVE_INFINITY))
                    .singleElement()
                    .satisfies(
                            bounds -> assertThat(bounds.get(2) - bounds.get(0)).isCloseTo(0.019, within(0.0002)));
            assertThatThrownBy(() -> lines(roads, Double.NaN, 0)).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void aDrawingOfOneClassHasItsRoadsAloneFromNearAndFarAndAfterAClosure() throws IOException {
        // Forty roads run north side by side, of which the first and the last are motorways.
        StringBuilder osm = new StringBuilder("<osm>");
        for (int node = 0; node < 40 * 30; node++)
            osm.append("<node id='%d' lon='%s' lat='%s'/>"
                    .formatted(node + 1, Math.floorDiv(node, 30) / 100.0, node % 30 / 1e4));
        for (int way = 0; way < 40; way++) {
            osm.append("<way id='" + (way + 1) + "'>");
            for (int node = 0; node < 30; node++) osm.append("<nd ref='" + (30 * way + node + 1) + "'/>");
            osm.append("<tag k='highway' v='" + (way % 39 == 0 ? "motorway" : "residential") + "'/></way>");
        }
        Path file = Scratch.write(IndexBuilder.fromFile(Files.writeString(Scratch.file(), osm + "</osm>")));
        for (Path version :
                List.of(file, Scratch.write(IndexBuilder.customizing(file, new Changes().closeArc(31, 32))))) {
            try (RouteIndex index = RouteIndex.open(version)) {
                assertThat(wests(index, RoadClass.MOTORWAY, 0)).hasSize(58).containsOnly(0.0, 0.39);
                assertThat(wests(index, RoadClass.STREET, 0)).hasSize(38 * 29).doesNotContain(0.0, 0.39);
                assertThat(wests(index, RoadClass.MOTORWAY, 0.05))
                        .hasSizeBetween(2, 10)
                        .noneMatch(west -> west > 0 && west < 0.34);
                assertThat(wests(index, RoadClass.PRIMARY, Double.POSITIVE_INFINITY))
                        .isEmpty();
            }
        }
    }

    private static List<Double> wests(RouteIndex index, RoadClass roadClass, double grain) {
        List<Double> wests = new ArrayList<>();
        index.roadMap()
                .orElseThrow()
                .forEachLine(-1, -1, 1, 1, grain, Set.of(roadClass), (lon, lat, toLon, toLat) -> wests.add(lon));
        return wests;
    }

    private static List<List<Double>> lines(RoadMap roads, double east, double grain) {
        List<List<Double>> lines = new ArrayList<>();
        roads.forEachLine(
                -180,
                -90,
                east,
                90,
                grain,
                EnumSet.allOf(RoadClass.class),
                (lon, lat, toLon, toLat) -> lines.add(List.of(lon, lat, toLon, toLat)));
        return lines;
    }
}
