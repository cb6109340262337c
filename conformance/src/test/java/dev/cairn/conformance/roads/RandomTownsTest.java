package dev.cairn.conformance.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.conformance.oracle.RandomTown;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestTown;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPlace;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RoadTable;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Routes between all the junctions of random towns, against their oracle. */
class RandomTownsTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @Property(tries = 40, seed = "41")
    void keepsEveryBanAlsoWithOtherSpeeds(@ForAll Random random) throws IOException {
        RandomTown town = new RandomTown(random, 0);
        Path file = Scratch.write(
                IndexBuilder.fromFile(town.town().saveXml()).kind(random.nextBoolean() ? IndexKind.CH : IndexKind.CCH));
        try (RouteIndex index = RouteIndex.open(file)) {
            List<RoadPoint> points = junctions(index, town);
            Overlay overlay = index.newOverlay();
            checkExactly(town, index, points, null);
            for (int i = 0; i < 4; i++) {
                List<Integer> step =
                        town.steps().get(random.nextInt(town.steps().size()));
                double kmh = 45 * random.nextInt(3);
                town.setSpeed(step, kmh);
                overlay.setSpeed(step.get(0), step.get(1), kmh);
            }
            checkExactly(town, index, points, overlay);
            try (RouteIndex folded = Scratch.open(IndexBuilder.customizing(file, overlay))) {
                checkExactly(town, folded, points, null);
            }
        }
    }

    @Property(tries = 60, seed = "42")
    void localStreetsCutNothingOffAndAreNoShortCut(@ForAll Random random) throws IOException {
        RandomTown town = new RandomTown(random, 2);
        try (RouteIndex index = Scratch.open(IndexBuilder.fromFile(town.town().saveXml()))) {
            List<RoadPoint> points = junctions(index, town);
            List<Integer> nodes = town.nodes();
            for (int from = 0; from < nodes.size(); from++) {
                Map<Integer, Double> byAny = town.secondsFrom(nodes.get(from), step -> true);
                Map<Integer, Double> byPublic = town.secondsFrom(nodes.get(from), step -> !town.isLocal(step));
                for (int to = 0; to < nodes.size(); to++) {
                    Optional<RoadRoute> route =
                            index.roadMap().orElseThrow().route(index.router(), points.get(from), points.get(to));
                    assertThat(route.isPresent()).isEqualTo(byAny.containsKey(nodes.get(to)));
                    if (route.isEmpty()) continue;
                    assertIsLegal(town, route.get());
                    assertThat(route.get().seconds())
                            .isBetween(
                                    byAny.get(nodes.get(to)) - 0.02, byPublic.getOrDefault(nodes.get(to), NONE) + 0.02);
                }
            }
        }
    }

    @Property(tries = 15, seed = "43")
    void reachesAStopOnItsOwnSideOfTheRoad(@ForAll Random random, @ForAll boolean keepsLeft) throws IOException {
        RandomTown town = new RandomTown(random, 0);
        Path profile = Files.writeString(
                Scratch.file(), "{\"extends\": \"car\", \"drives_on\": \"" + (keepsLeft ? "left" : "right") + "\"}");
        try (RouteIndex index =
                Scratch.open(IndexBuilder.fromFile(town.town().saveXml()).profile(profile))) {
            RoadMap roads = index.roadMap().orElseThrow();
            List<RoadPoint> starts = junctions(index, town);
            List<List<Integer>> steps = town.steps();
            List<RoadPoint> stops = steps.stream()
                    .map(step -> {
                        RoadPlace place = rightOfTheMiddle(step).within(10);
                        return roads.snap(keepsLeft ? place.acrossRoad() : place.atCurb(), 1)
                                .get(0);
                    })
                    .toList();
            double[] table = roads.table(index.router(), starts, stops, false).seconds();
            for (int from = 0, pair = 0; from < starts.size(); from++) {
                Map<List<Integer>, Double> truth =
                        town.secondsToMiddles(town.nodes().get(from));
                for (int to = 0; to < stops.size(); to++, pair++)
                    assertThat(roads.route(index.router(), starts.get(from), stops.get(to))
                                    .map(RoadRoute::seconds)
                                    .orElse(NONE))
                            .isEqualTo(table[pair])
                            .isCloseTo(truth.getOrDefault(steps.get(to), NONE), within(0.02));
            }
        }
    }

    private static RoadPlace rightOfTheMiddle(List<Integer> step) {
        int east = step.get(1) % 10 - step.get(0) % 10;
        int north = step.get(1) / 10 - step.get(0) / 10;
        return RoadPlace.at(
                (step.get(0) % 10 + 0.5 * east + 0.05 * north) / 1000,
                (Math.floorDiv(step.get(0), 10) + 0.5 * north - 0.05 * east) / 1000);
    }

    /** Points that stay where they are, even on an island. */
    private static List<RoadPoint> junctions(RouteIndex index, RandomTown town) {
        RoadMap roads = index.roadMap().orElseThrow();
        return town.nodes().stream()
                .map(node -> roads.settleStops(
                                index.router(), roads.snap(TestTown.at(node).within(0), 1), true)
                        .get(0))
                .toList();
    }

    private static void checkExactly(RandomTown town, RouteIndex index, List<RoadPoint> points, Overlay overlay) {
        RoadMap roads = index.roadMap().orElseThrow();
        RoadTable table = overlay == null
                ? roads.table(index.router(), points, points, true)
                : roads.table(index.router(), points, points, overlay, true);
        double[] seconds = table.seconds();
        double[] metres = table.metres();
        RoadRoute route = new RoadRoute();
        for (int from = 0, pair = 0; from < points.size(); from++) {
            Map<Integer, Double> truth = town.secondsFrom(town.nodes().get(from), step -> true);
            for (int to = 0; to < points.size(); to++, pair++) {
                if (overlay == null) roads.route(index.router(), points.get(from), points.get(to), route);
                else roads.route(index.router(), points.get(from), points.get(to), overlay, route);
                assertThat(route.seconds())
                        .isEqualTo(seconds[pair])
                        .isCloseTo(truth.getOrDefault(town.nodes().get(to), NONE), within(0.02));
                assertThat(route.metres()).isCloseTo(metres[pair], within(1e-6));
                if (route.size() > 0 && from != to) {
                    assertIsLegal(town, route);
                    assertThat(LongStream.of(roads.nodeIds(route)).mapToObj(String::valueOf))
                            .containsExactly(TestTown.nodes(route).split(" "));
                }
            }
        }
    }

    private static void assertIsLegal(RandomTown town, RoadRoute route) {
        List<Integer> way = Stream.of(TestTown.nodes(route).split(" "))
                .map(Integer::valueOf)
                .toList();
        for (int length = 2; length <= way.size() && route.seconds() > 0; length++)
            assertThat(town.mayEnd(way.subList(0, length))).as("%s", way).isTrue();
    }
}
