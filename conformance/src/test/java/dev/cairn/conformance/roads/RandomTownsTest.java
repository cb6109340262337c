package dev.cairn.conformance.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.NodeOrder;
import dev.cairn.conformance.oracle.RandomTown;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestTown;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPlace;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadReach;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RoadTable;
import dev.cairn.runtime.RouteIndex;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Routes between all the junctions of random towns, against their oracle. */
class RandomTownsTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @Property(tries = 40, seed = "41")
    void keepsEveryBanAndTimesEveryTurnAlsoWithOtherSpeeds(@ForAll Random random) throws IOException {
        RandomTown town = new RandomTown(random, 0);
        Path file =
                Scratch.write(builder(town, random, false).kind(random.nextBoolean() ? IndexKind.CH : IndexKind.CCH));
        try (RouteIndex index = RouteIndex.open(file)) {
            List<RoadPoint> points = junctions(index, town);
            checkExactly(town, index, points, null);
            Overlay overlay = changeSpeeds(town, index, random);
            checkExactly(town, index, points, overlay);
            try (RouteIndex folded = Scratch.open(IndexBuilder.customizing(file, overlay))) {
                checkExactly(town, folded, points, null);
            }
        }
    }

    @Property(tries = 60, seed = "42")
    void localStreetsCutNothingOffAndAreNoShortCut(@ForAll Random random) throws IOException {
        RandomTown town = new RandomTown(random, 2);
        try (RouteIndex index = Scratch.open(builder(town, random, false))) {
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
        try (RouteIndex index = Scratch.open(builder(town, random, keepsLeft))) {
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

    @Property(tries = 30, seed = "44")
    void reachesWhatIsWithinTheLimit(@ForAll Random random, @ForAll boolean towards) throws IOException {
        RandomTown town = new RandomTown(random, 0);
        try (RouteIndex index = Scratch.open(builder(town, random, false))) {
            Overlay overlay = random.nextBoolean() ? changeSpeeds(town, index, random) : null;
            List<RoadPoint> points = junctions(index, town);
            for (int round = 0; round < 5; round++) {
                int[] chosen =
                        random.ints(1 + random.nextInt(2), 0, points.size()).toArray();
                List<Integer> places =
                        IntStream.of(chosen).mapToObj(town.nodes()::get).toList();
                double limit = 90 * random.nextDouble();
                RoadReach reach = new RoadReach()
                        .places(IntStream.of(chosen).mapToObj(points::get).toList())
                        .within(limit)
                        .towards(towards)
                        .overlay(overlay);
                checkJunctions(
                        index,
                        reach,
                        limit,
                        town.nodes(),
                        node -> least(
                                places,
                                place -> towards
                                        ? town.secondsFrom(node, step -> true).get(place)
                                        : town.secondsFrom(place, step -> true).get(node)));
                checkMiddles(
                        index,
                        reach,
                        limit,
                        town.steps(),
                        step -> least(
                                places,
                                place -> towards
                                        ? town.secondsFromMiddle(step).get(place)
                                        : town.secondsToMiddles(place).get(step)));
            }
        }
    }

    private static <T> double least(List<T> items, Function<T, Double> secondsOrNull) {
        return items.stream().map(secondsOrNull).filter(Objects::nonNull).reduce(NONE, Math::min);
    }

    private static void checkJunctions(
            RouteIndex index, RoadReach reach, double limit, List<Integer> nodes, Function<Integer, Double> truth) {
        Map<Integer, Double> found = new LinkedHashMap<>();
        index.roadMap().orElseThrow().reach(index.router(), reach, (lon, lat, seconds) -> {
            assertThat(found.put((int) (10 * Math.round(1000 * lat) + Math.round(1000 * lon)), seconds))
                    .isNull();
            return true;
        });
        assertThat(List.copyOf(found.values())).isSorted();
        for (int node : nodes) {
            double seconds = truth.apply(node);
            if (Math.abs(seconds - limit) > 0.02)
                assertThat(found.getOrDefault(node, NONE)).isCloseTo(seconds < limit ? seconds : NONE, within(0.02));
        }
    }

    /** The middle of a street is on a line if either of its directions is within the limit. */
    private static void checkMiddles(
            RouteIndex index,
            RoadReach reach,
            double limit,
            List<List<Integer>> steps,
            Function<List<Integer>, Double> truth) {
        List<Line2D> lines = new ArrayList<>();
        index.roadMap()
                .orElseThrow()
                .forEachLineInReach(
                        index.router(),
                        reach,
                        (lon, lat, toLon, toLat) -> lines.add(new Line2D.Double(lon, lat, toLon, toLat)));
        for (List<Integer> step : steps) {
            double seconds = least(
                    List.of(step, List.of(step.get(1), step.get(0))),
                    way -> steps.contains(way) ? truth.apply(way) : null);
            double lon = (step.get(0) % 10 + step.get(1) % 10) / 2000.0;
            double lat = (Math.floorDiv(step.get(0), 10) + Math.floorDiv(step.get(1), 10)) / 2000.0;
            if (Math.abs(seconds - limit) > 0.05)
                assertThat(lines.stream().anyMatch(line -> line.ptSegDist(lon, lat) < 1e-8))
                        .as("%s", step)
                        .isEqualTo(seconds < limit);
        }
    }

    @Test
    void alternativesAreLegalTimedRightlyAndDiffer() throws IOException {
        int count = 0;
        for (Random random : new Random(45).longs(12).mapToObj(Random::new).toList()) {
            RandomTown town = new RandomTown(random, 0);
            try (RouteIndex index = Scratch.open(builder(town, random, false)
                    .order(random.nextInt(4) == 0 ? NodeOrder.GREEDY : NodeOrder.DISSECTION))) {
                RoadMap roads = index.roadMap().orElseThrow();
                List<RoadPoint> points = junctions(index, town);
                for (int pair = 0; pair < points.size() * points.size(); pair++) {
                    RoadRoute quickest = new RoadRoute();
                    roads.route(
                            index.router(),
                            points.get(pair / points.size()),
                            points.get(pair % points.size()),
                            quickest);
                    List<RoadRoute> others = roads.alternatives(index.router(), quickest, 2);
                    for (RoadRoute other : others) {
                        assertIsLegal(town, other);
                        assertThat(other.seconds())
                                .isBetween(quickest.seconds() - 0.001, 1.25 * quickest.seconds() + 0.001);
                        assertThat(way(other))
                                .isNotEqualTo(way(quickest))
                                .startsWith(way(quickest).get(0))
                                .endsWith(way(quickest).get(quickest.size() - 1));
                    }
                    assertThat(others.stream().map(TestTown::nodes)).doesNotHaveDuplicates();
                    count += others.size();
                }
            }
        }
        assertThat(count).isGreaterThan(100);
    }

    /** For a car, whose turns take time in two towns of three. */
    private static IndexBuilder builder(RandomTown town, Random random, boolean keepsLeft) throws IOException {
        String turns = random.nextInt(3) == 0 ? "" : ", " + town.addTurnTimes(random);
        Path profile = Files.writeString(
                Scratch.file(),
                "{\"extends\": \"car\", \"drives_on\": \"" + (keepsLeft ? "left" : "right") + '"' + turns + "}");
        return IndexBuilder.fromFile(town.town().saveXml()).profile(profile).threads(1);
    }

    private static Overlay changeSpeeds(RandomTown town, RouteIndex index, Random random) {
        Overlay overlay = index.newOverlay();
        for (int i = 0; i < 4; i++) {
            List<Integer> step = town.steps().get(random.nextInt(town.steps().size()));
            double kmh = 45 * random.nextInt(3);
            town.setSpeed(step, kmh);
            overlay.setSpeed(step.get(0), step.get(1), kmh);
        }
        return overlay;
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

    private static List<Integer> way(RoadRoute route) {
        return Stream.of(TestTown.nodes(route).split(" ")).map(Integer::valueOf).toList();
    }

    /** Each of its points must have the time that the oracle takes to get there that way. */
    private static void assertIsLegal(RandomTown town, RoadRoute route) {
        List<Integer> way = way(route);
        if (route.seconds() > 0)
            assertThat(IntStream.range(0, route.size())
                            .mapToDouble(route::seconds)
                            .toArray())
                    .containsExactly(town.secondsAlong(way), within(0.02));
        for (int length = 2; length <= way.size() && route.seconds() > 0; length++)
            assertThat(town.mayEnd(way.subList(0, length))).as("%s", way).isTrue();
    }
}
