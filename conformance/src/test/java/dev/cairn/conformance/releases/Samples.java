package dev.cairn.conformance.releases;

import dev.cairn.builder.Changes;
import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.Profile;
import dev.cairn.builder.Turns;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Search;
import dev.cairn.runtime.Status;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** A tiny index of every kind, with every optional section among them. */
public final class Samples {
    public static final TestGrid GRID = TestGrid.of("""
            ......@...
            .@@...@.@.
            ..@.....@.
            ....@@....
            @.@..@.@@@
            ...@...@..
            """);

    /** This budget labels about half the nodes of a town of 14 × 14 cells. */
    private static final int SOME_LABELS = 10_000;

    private Samples() {}

    public static Map<String, IndexBuilder> all() {
        Map<String, IndexBuilder> all = new TreeMap<>();
        for (IndexKind kind : IndexKind.values())
            all.put(kind.toString(), GRID.builder().kind(kind));
        all.put("turns", GRID.builder().labels(false));

        all.put("turns-tiles", GRID.builder().compact(true));
        all.put("turns-some-labels", Scratch.town(14).builder().budget(SOME_LABELS));
        all.put("turns-branches", TestGrid.square(new Random(1), 26, 22).builder());
        all.put("turns-goals", GRID.builder().labels(true));
        all.put("turns-labels", GRID.builder().labels(true).turns(Turns.ANGLE));
        all.put(
                "ch-sg-r-labels",
                GRID.builder().kind(IndexKind.CH_SG_R).labels(true).moves(4));
        all.put(
                "turns-costs",
                IndexBuilder.fromCosts(10, 6, (x, y) -> GRID.cost(x, y) * (1 + x % 3))
                        .cutCorners(true));
        all.put("turns-cut", new TestGrid(10, 6, GRID.costs(), 8, true, false).builderWithHall());
        all.put("turns-rims", TestGrid.of("""
                        ......@...
                        .@@333@.@.
                        ..@333..@.
                        ...3@@9...
                        @.@..@.@@@
                        ...@22@...
                        """).builderWithHall());
        all.put(
                "turns-links",
                GRID.builderWithHall()
                        .closeStep(3, 0, 2, 0)
                        .closeStep(3, 4, 3, 3)
                        .labels(true));
        all.put(
                "turns-footprint",
                IndexBuilder.fromCosts(10, 7, (x, y) -> x == 5 && y == 3 ? 0 : 1 + x / 4)
                        .footprint(1, 2));
        all.put("turns-cell-landmarks", TestGrid.of("""
                        ......@...
                        .@@333@.@.
                        ..@333..@.
                        ..........
                        ..........
                        ..........
                        ..........
                        ..........
                        """).builder());
        all.put("graph", IndexBuilder.fromGraph(graph()).boxes(50).labels(true));
        all.put("graph-arcs", IndexBuilder.fromGraph(graph()));
        all.put("roads", IndexBuilder.fromFile(Path.of("src/test/resources/inputs/town.osm")));
        all.put("roads-streets", IndexBuilder.fromFile(Path.of("src/test/resources/inputs/streets.osm")));
        all.put(
                "roads-listed-closed",
                IndexBuilder.customizing(
                        Path.of("src/test/resources/format-1/roads-streets.cairn"), new Changes().closeArc(30, 31)));
        all.put("roads-listed", IndexBuilder.fromFile(Path.of("src/test/resources/inputs/streets.osm")));
        all.put(
                "roads-turns",
                IndexBuilder.fromFile(Path.of("src/test/resources/inputs/streets.osm"))
                        .profile(Profile.VAN));
        all.put(
                "turns-portals",
                GRID.builderWithHall()
                        .portal(0, 0, 9, 5, 2)
                        .portal(9, 0, 0, 5, 30)
                        .margin(1, 2));
        all.put("graph-decimals", IndexBuilder.fromGraph(graph().addArc(0, 9, 0.25)));
        all.put("graph-cch", IndexBuilder.fromGraph(graph()).kind(IndexKind.CCH));
        all.put(
                "roads-cch",
                IndexBuilder.fromFile(Path.of("src/test/resources/inputs/town.osm"))
                        .kind(IndexKind.CCH));
        all.put("ros", IndexBuilder.fromFile(Path.of("src/test/resources/inputs/room.yaml")));
        return all;
    }

    private static Graph graph() {
        Graph graph = new Graph();
        for (long i = 0; i < 20; i++)
            graph.addNode(3 * i, (int) i, (int) (i * i % 7))
                    .addArc(3 * i, (i + 1) % 20 * 3, (int) i % 5)
                    .addArc(3 * i, i * 7 % 20 * 3, 9);
        return graph;
    }

    /** Asks some pairs of each search, and a matrix. The text has the status, the length, and the turns or steps. */
    public static String answers(RouteIndex index) {
        StringBuilder text = new StringBuilder();
        Route route = new Route();
        int[] ends = LongStream.of(0, 9, 12, 27, 36, 51, 54, 58)
                .mapToInt(index::node)
                .toArray();
        for (Search search : index.searches()) {
            Router router = index.newRouter(search);
            text.append(search);
            for (int i = 0; i < ends.length; i++) {
                Status status = router.route(ends[i], ends[(i + 3) % ends.length], route);
                text.append(String.format(Locale.ROOT, " %s/%.6f/%d", status, route.length(), route.size()));
                if (!index.searches().contains(Search.ASTAR)) text.append('/').append(route.turns());
            }
            text.append('\n');
        }
        index.worldFrame()
                .ifPresent(world -> text.append("world ")
                        .append(world.x(ends[0]))
                        .append(' ')
                        .append(world.y(ends[0]))
                        .append('\n'));
        index.roadMap().ifPresent(roads -> {
            RoadRoute drive = roads.route(
                            index.router(),
                            roads.nearest(-0.0015, 50, 1).stream().findFirst().orElseThrow(),
                            roads.nearest(-0.001, 50.003, 1).stream()
                                    .findFirst()
                                    .orElseThrow())
                    .orElseThrow();
            text.append(String.format(Locale.ROOT, "roads %.3f %.3f\n", drive.seconds(), drive.metres()));
        });
        double[] matrix = new double[ends.length * ends.length];
        index.router().distances(ends, ends, matrix);
        return text.append(String.format(
                        Locale.ROOT,
                        "matrix %.6f\n",
                        DoubleStream.of(matrix).filter(Double::isFinite).sum()))
                .toString();
    }
}
