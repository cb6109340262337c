package dev.cairn.conformance.oracle;

import static org.assertj.core.api.Assertions.fail;

import dev.cairn.builder.Graph;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Search;
import dev.cairn.runtime.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A directed graph as a matrix of its lightest arcs, with Floyd and Warshall's algorithm as the oracle. */
public record TestGraph(long[] ids, Graph graph, double[][] arcs) {
    /** It may have loops, parallel arcs, weights of 0 and of 2^31-1, gaps in its ids, and misleading coordinates. */
    public static TestGraph random(Random random, int mostNodes, boolean located) {
        int nodes = 1 + random.nextInt(mostNodes);
        long gap = random.nextBoolean() ? 1 : 3_000_000_000L;
        long first = random.nextInt(3);
        TestGraph made = new TestGraph(
                LongStream.range(0, nodes).map(i -> first + gap * i).toArray(), new Graph(), new double[nodes][nodes]);
        for (int node = 0; node < nodes; node++) {
            Arrays.fill(made.arcs[node], Double.POSITIVE_INFINITY);
            if (located)
                made.graph.addNode(made.ids[node], node * 100 - 2000 + random.nextInt(300), random.nextInt(300) - 100);
            else made.graph.addNode(made.ids[node]);
        }
        int lightest = random.nextInt(2);
        int spread = new int[] {2, 1000, Integer.MAX_VALUE}[random.nextInt(3)];
        double twoWay = random.nextInt(3) / 2.0;
        for (int i = random.nextInt(4 * nodes); i > 0; i--) {
            int from = random.nextInt(nodes);
            int to = random.nextInt(4) == 0 ? random.nextInt(nodes) : Math.min(nodes - 1, from + random.nextInt(4));
            int weight = random.nextInt(30) == 0 ? Integer.MAX_VALUE : lightest + random.nextInt(spread);
            made.add(from, to, weight);
            if (random.nextDouble() < twoWay) made.add(to, from, weight);
        }
        return made;
    }

    /** Nodes from 0, each joined both ways to the next by arcs of weight 1. */
    public static TestGraph twoWayRing(int nodes) {
        TestGraph made = new TestGraph(LongStream.range(0, nodes).toArray(), new Graph(), new double[nodes][nodes]);
        for (double[] row : made.arcs) Arrays.fill(row, Double.POSITIVE_INFINITY);
        for (int node = 0; node < nodes; node++) {
            made.add(node, (node + 1) % nodes, 1);
            made.add((node + 1) % nodes, node, 1);
        }
        return made;
    }

    private void add(int from, int to, int weight) {
        graph.addArc(ids[from], ids[to], weight);
        arcs[from][to] = Math.min(arcs[from][to], weight);
    }

    /** Checks all pairs under every search that the file allows. */
    public void check(Path file) throws IOException {
        try (RouteIndex index = RouteIndex.open(file, RouteIndex.Option.VERIFY)) {
            for (Search search : index.searches())
                check(index, new Asker(index.newRouter(search), null), search.toString());
            GridCheck.assertMatrixIsPairwise(
                    index,
                    LongStream.concat(LongStream.of(ids), LongStream.of(-5))
                            .mapToInt(index::node)
                            .toArray());
        }
    }

    public void check(RouteIndex index, Asker router, String label) {
        double[][] truth = Stream.of(arcs).map(double[]::clone).toArray(double[][]::new);
        shorten(truth);
        for (int from = 0; from < ids.length; from++) {
            for (int to = 0; to < ids.length; to++) {
                if (!isRight(index, router, from, to, truth[from][to]))
                    fail("%s from %d to %d in %s", label, from, to, Arrays.deepToString(arcs));
            }
        }
    }

    private boolean isRight(RouteIndex index, Asker router, int from, int to, double length) {
        Route route = new Route();
        Status status = router.route(index.node(ids[from]), index.node(ids[to]), route);
        if (route.length() != length || router.distance(index.node(ids[from]), index.node(ids[to])) != length)
            return false;
        if (Double.isInfinite(length)) return status == Status.UNREACHABLE;
        int[] path = IntStream.range(0, route.size())
                .map(i -> Arrays.binarySearch(ids, index.id(route.node(i))))
                .toArray();
        double walked = IntStream.range(1, path.length)
                .mapToDouble(i -> arcs[path[i - 1]][path[i]])
                .sum();
        return path[0] == from
                && path[path.length - 1] == to
                && walked == length
                && IntStream.of(path).distinct().count() == path.length;
    }

    /** Turns a matrix of arcs into one of distances. */
    public static void shorten(double[][] distance) {
        for (int via = 0; via < distance.length; via++) {
            distance[via][via] = 0;
            for (double[] row : distance) {
                for (int to = 0; to < distance.length; to++) row[to] = Math.min(row[to], row[via] + distance[via][to]);
            }
        }
    }
}
