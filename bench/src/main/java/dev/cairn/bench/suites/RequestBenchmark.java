package dev.cairn.bench.suites;

import dev.cairn.bench.engines.Indexes;
import dev.cairn.bench.engines.Instance;
import dev.cairn.bench.engines.PlainSearch;
import dev.cairn.bench.engines.Queries;
import dev.cairn.runtime.Heading;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.Reach;
import dev.cairn.runtime.Request;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import dev.cairn.runtime.internal.map.grid.Area;
import dev.cairn.runtime.internal.map.grid.GridShape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The options of a query on the default grid index, each beside what it is measured against. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class RequestBenchmark {
    private static final int PAIRS = 2000;
    private static final Heading[] HEADINGS = Heading.values();
    private static final Map<String, Integer> TERRAIN_COSTS = Map.of("G", 2, "S", 4, "W", 8);
    private static final int TOWNS = 64;
    private static final int TOWN_SIDE = 48;

    @Param("maps/caves.map")
    public String map;

    /** Whether the map's G, S and W cost 2, 4 and 8. */
    @Param("false")
    public boolean terrain;

    private final Route route = new Route();
    private final Request facing = new Request();
    private final Request smoothed = new Request().smooth(true);
    private final Request clicking = new Request().nearest(true);
    private final Reach towards = new Reach().towards(true);
    private final int[] gate = new int[1];
    private Indexes indexes;
    private RouteIndex index;
    private Queries queries;
    private PlainSearch dijkstra;
    private int[] clicks;
    private Overlay[] sealed;
    private int[] flow;
    private Reach.Visitor filling;
    private int next;

    @Setup(Level.Trial)
    public void prepare() throws IOException {
        Instance instance = Instance.read(Path.of(map), terrain ? TERRAIN_COSTS : Map.of());
        indexes = new Indexes();
        index = indexes.get(instance, "turns").index();
        queries = Queries.usual(instance, PAIRS);
        dijkstra = instance.newDijkstra();
        flow = new int[index.width() * index.height()];
        clicks = new Random(1)
                .ints(0, flow.length)
                .filter(cell -> index.status(cell) == Status.BLOCKED)
                .limit(queries.size())
                .toArray();
        filling = (cell, length, onward) -> {
            flow[cell] = onward;
            return true;
        };
        sealed = IntStream.of(queries.to()).limit(TOWNS).mapToObj(this::wallIn).toArray(Overlay[]::new);
    }

    private Overlay wallIn(int centre) {
        Area town = Area.of(index.x(centre), index.y(centre), 1, 1)
                .grown(TOWN_SIDE / 2, new GridShape(index.width(), index.height()));
        Overlay walls = index.newOverlay();
        walls.fill(town.left(), town.top(), town.width(), 1, 0);
        walls.fill(town.left(), town.bottom(), town.width(), 1, 0);
        walls.fill(town.left(), town.top(), 1, town.height(), 0);
        walls.fill(town.right(), town.top(), 1, town.height(), 0);
        return walls;
    }

    @TearDown(Level.Trial)
    public void delete() throws IOException {
        indexes.close();
    }

    @Benchmark
    public double smoothPath() {
        index.router().route(smoothed.from(queries.from()[advance()]).to(queries.to()[next]), route);
        return route.smoothLength();
    }

    @Benchmark
    public int path() {
        index.router().route(queries.from()[advance()], queries.to()[next], route);
        return route.size();
    }

    @Benchmark
    public int pathWithHeadings() {
        facing.from(queries.from()[advance()]).to(queries.to()[next]);
        index.router().route(facing.fromHeading(HEADINGS[next % 8]).toHeading(HEADINGS[next / 8 % 8]), route);
        return route.size();
    }

    /** The target is any blocked cell. */
    @Benchmark
    public int pathToTheNearestCell() {
        index.router().route(clicking.from(queries.from()[advance()]).to(clicks[next]), route);
        return route.size();
    }

    /** The target is in the middle of a town that new walls have sealed. */
    @Benchmark
    public int pathTowardsASealedTown() {
        int town = advance() % sealed.length;
        index.router()
                .route(
                        clicking.from(queries.from()[town])
                                .to(queries.to()[town])
                                .overlay(sealed[town]),
                        route);
        return route.size();
    }

    @Benchmark
    public int[] flowField() {
        gate[0] = queries.to()[advance()];
        index.router().reach(towards.places(gate), filling);
        return flow;
    }

    @Benchmark
    public int plainDijkstra() {
        return dijkstra.expansions(queries.to()[advance()], PlainSearch.NO_TARGET);
    }

    private int advance() {
        return next = (next + 1) % queries.size();
    }
}
