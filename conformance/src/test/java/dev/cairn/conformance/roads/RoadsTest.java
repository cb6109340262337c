package dev.cairn.conformance.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cairn.builder.Changes;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.conformance.oracle.Allocation;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestTown;
import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RoadsTest {
    /** A street from 0 to 2, and a way round it over 10 and 12. */
    static TestTown ring(String tags) {
        return new TestTown().way(tags, 0, 1, 2).way("", 2, 12, 10, 0);
    }

    /** From the west (way 1) into a crossing at 11, with a one-way loop to the east that comes back from the south. */
    static TestTown crossing() {
        return new TestTown().way("", 10, 11).way("", 11, 21).way("oneway=yes", 11, 12, 2, 1, 11);
    }

    @Test
    void bansHoldBetweenPointsInTheMiddleOfRoads() throws IOException {
        try (RouteIndex index = Scratch.open(IndexBuilder.fromFile(
                crossing().restriction("restriction=no_left_turn", 1, 11, 2).saveXml()))) {
            RoadMap roads = index.roadMap().orElseThrow();
            List<RoadPoint> points = List.of(
                    roads.nearest(0.0005, 0.0011, 1).get(0),
                    roads.nearest(0.001, 0.0015, 1).get(0),
                    roads.nearest(0.0018, 0.001, 1).get(0),
                    roads.nearest(0.0014, 0.001, 1).get(0));
            assertThat(points.get(0).metresAway()).isCloseTo(TestTown.BLOCK / 10, within(0.01));
            assertThat(route(index, points.get(0), points.get(1)).metres()).isCloseTo(5 * TestTown.BLOCK, within(0.01));
            assertThat(route(index, points.get(1), points.get(0)).metres()).isCloseTo(TestTown.BLOCK, within(0.01));
            assertThat(route(index, points.get(3), points.get(2)).seconds())
                    .isCloseTo(0.4 * TestTown.BLOCK * 3.6 / 30, within(0.01));
            assertThat(route(index, points.get(2), points.get(3)).metres())
                    .isCloseTo(3.6 * TestTown.BLOCK, within(0.01));
            assertThat(roads.seconds(index.router(), points, points))
                    .isEqualTo(points.stream()
                            .flatMapToDouble(from -> points.stream()
                                    .mapToDouble(to -> route(index, from, to).seconds()))
                            .toArray());
        }
    }

    @Test
    void aPointOutlivesNewSpeeds() throws IOException {
        Path file = Scratch.write(IndexBuilder.fromFile(ring("").saveXml()).kind(IndexKind.CCH));
        try (RouteIndex before = RouteIndex.open(file);
                RouteIndex after = Scratch.open(IndexBuilder.customizing(file, new Changes().setSpeed(0, 1, 0)))) {
            assertThat(route(after, at(before, 0), at(before, 2)).metres()).isCloseTo(4 * TestTown.BLOCK, within(0.01));
        }
    }

    @Test
    void aReusedRouteAllocatesNothing() throws IOException {
        try (RouteIndex index = Scratch.open(IndexBuilder.fromFile(
                crossing().restriction("restriction=no_left_turn", 1, 11, 2).saveXml()))) {
            RoadMap roads = index.roadMap().orElseThrow();
            RoadPoint from = roads.nearest(0.0005, 0.001, 1).get(0);
            RoadPoint to = at(index, 21);
            RoadRoute route = new RoadRoute();
            assertThat(Allocation.whenWarm(() -> {
                        for (int i = 0; i < 100; i++) {
                            roads.route(index.router(), from, to, route);
                            route.metres();
                        }
                    }))
                    .isZero();
            assertThat(route.metres()).isCloseTo(5.5 * TestTown.BLOCK, within(0.01));
        }
    }

    @Test
    void aReusedRouteIsEmptiedWhereThereIsNone() throws IOException {
        try (RouteIndex index = Scratch.open(
                IndexBuilder.fromFile(new TestTown().way("oneway=yes", 0, 1, 2).saveXml()))) {
            RoadMap roads = index.roadMap().orElseThrow();
            RoadRoute route = new RoadRoute();
            assertThat(roads.route(index.router(), at(index, 0), at(index, 2), route))
                    .isEqualTo(Status.OK);
            assertThat(roads.route(index.router(), at(index, 2), at(index, 0), route))
                    .isEqualTo(Status.UNREACHABLE);
            assertThat(route.size()).isZero();
            assertThat(route.seconds()).isInfinite();
        }
    }

    @Test
    void refusesTheRouterAndThePointsOfAnotherIndex() throws IOException {
        try (RouteIndex index = Scratch.open(IndexBuilder.fromFile(ring("").saveXml()));
                RouteIndex other = Scratch.open(IndexBuilder.fromFile(crossing().saveXml()))) {
            RoadMap roads = index.roadMap().orElseThrow();
            RoadPoint own = at(index, 0);
            RoadPoint foreign = at(other, 10);
            List<Runnable> mixed = List.of(
                    () -> roads.seconds(other.router(), List.of(own), List.of(own)),
                    () -> roads.route(other.router(), own, own),
                    () -> roads.seconds(index.router(), List.of(own), List.of(foreign)),
                    () -> roads.seconds(index.router(), List.of(foreign), List.of(own)),
                    () -> roads.route(index.router(), foreign, own),
                    () -> roads.route(index.router(), own, foreign));
            for (Runnable query : mixed)
                assertThatThrownBy(query::run)
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContaining("belongs to another index");
        }
    }

    @Property(tries = 20, seed = "11")
    void snapsToTheNearestRoadThatIsNoIsland(@ForAll Random random) throws IOException {
        TestTown town = new TestTown().way("", 98, 99);
        for (int i = 0; i < 7; i++)
            town.way("", IntStream.range(10 * i, 10 * i + 7).toArray())
                    .way("", IntStream.iterate(i, id -> id + 10).limit(7).toArray());
        try (RouteIndex index = Scratch.open(IndexBuilder.fromFile(town.saveXml()))) {
            RoadMap roads = index.roadMap().orElseThrow();
            assertThat(roads.nearest(0.009, 0.009, 1).get(0).lon()).isEqualTo(0.006);
            double x = 6 * random.nextDouble();
            double y = 6 * random.nextDouble();
            assertThat(roads.nearest(x / 1000, y / 1000, 1).get(0).metresAway())
                    .isCloseTo(
                            TestTown.BLOCK * Math.min(Math.abs(x - Math.rint(x)), Math.abs(y - Math.rint(y))),
                            within(0.05));
        }
    }

    @Test
    void newSpeedsCloseAndOpenARoadButNeverAOneWayStreet() throws IOException {
        Path file = Scratch.write(
                IndexBuilder.fromFile(ring("oneway=yes").way("", 0, 1).saveXml())
                        .kind(IndexKind.CCH));
        for (String[] step :
                new String[][] {{"1,2,closed", "0 10 12 2"}, {"1,2,50", "0 1 2"}, {"1,2,2.5", "0 10 12 2"}}) {
            IndexBuilder.customizing(
                            file, new Changes().addFile(Files.writeString(Scratch.file(), "from,to,km/h\n" + step[0])))
                    .write(file);
            assertThat(path(file, 0, 2)).isEqualTo(step[1]);
        }
        assertThatThrownBy(() -> IndexBuilder.customizing(file, new Changes().setSpeed(2, 1, 30))
                        .write(file))
                .hasMessageContaining("never had a road from node 2 to node 1");
    }

    @Test
    void closingAStreetLeavesTheCrescentBesideItOpen() throws IOException {
        Path file = Scratch.write(IndexBuilder.fromFile(
                        new TestTown().way("", 0, 2).way("", 2, 12, 10, 0).saveXml())
                .kind(IndexKind.CCH));
        assertThat(path(Scratch.write(IndexBuilder.customizing(file, new Changes().setSpeed(0, 2, 0))), 0, 2))
                .isEqualTo("0 10 12 2");
    }

    private static String path(Path file, int from, int to) throws IOException {
        try (RouteIndex index = RouteIndex.open(file, RouteIndex.Option.VERIFY)) {
            return TestTown.nodes(route(index, at(index, from), at(index, to)));
        }
    }

    private static RoadPoint at(RouteIndex index, int node) {
        return index.roadMap()
                .orElseThrow()
                .nearest(node % 10 / 1000.0, Math.floorDiv(node, 10) / 1000.0, 1)
                .get(0);
    }

    private static RoadRoute route(RouteIndex index, RoadPoint from, RoadPoint to) {
        return index.roadMap().orElseThrow().route(index.router(), from, to).orElseThrow();
    }
}
