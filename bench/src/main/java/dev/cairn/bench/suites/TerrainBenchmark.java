package dev.cairn.bench.suites;

import dev.cairn.bench.engines.Indexes;
import dev.cairn.bench.engines.Instance;
import dev.cairn.bench.engines.PlainSearch;
import dev.cairn.builder.IndexBuilder;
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

/** Work on a grid with costs that takes more than one route, each beside what it is measured against. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class TerrainBenchmark {
    private static final Map<String, Integer> COSTS = Map.of("G", 2, "S", 4, "W", 8);
    private static final int PLACES = 64;
    private static final int TOWN = 48;

    @Param("maps/caves.map")
    public String map;

    private final Route route = new Route();
    private final Request clicking = new Request().nearest(true);
    private final Reach towards = new Reach().towards(true);
    private final int[] gate = new int[1];
    private Indexes indexes;
    private RouteIndex index;
    private PlainSearch dijkstra;
    private int[] flow;
    private Reach.Visitor filling;
    private int[] places;
    private Overlay[] sealed;
    private int next;

    @Setup(Level.Trial)
    public void prepare() throws IOException {
        indexes = new Indexes();
        IndexBuilder builder = IndexBuilder.fromFile(Path.of(map));
        COSTS.forEach((terrain, cost) -> builder.cost(terrain.charAt(0), cost));
        builder.write(indexes.scratch("terrain.cairn"));
        index = RouteIndex.open(indexes.scratch("terrain.cairn"));
        dijkstra = Instance.read(Path.of(map), COSTS).newDijkstra();
        flow = new int[index.width() * index.height()];
        filling = (cell, length, onward) -> {
            flow[cell] = onward;
            return true;
        };
        places = new Random(1)
                .ints(0, flow.length)
                .filter(cell -> index.status(cell) == Status.OK)
                .limit(PLACES)
                .toArray();
        sealed = IntStream.of(places).mapToObj(this::wallIn).toArray(Overlay[]::new);
    }

    private Overlay wallIn(int centre) {
        Area town = Area.of(index.x(centre), index.y(centre), 1, 1)
                .grown(TOWN / 2, new GridShape(index.width(), index.height()));
        Overlay walls = index.newOverlay();
        walls.fill(town.left(), town.top(), town.width(), 1, 0);
        walls.fill(town.left(), town.bottom(), town.width(), 1, 0);
        walls.fill(town.left(), town.top(), 1, town.height(), 0);
        walls.fill(town.right(), town.top(), 1, town.height(), 0);
        return walls;
    }

    @TearDown(Level.Trial)
    public void delete() throws IOException {
        index.close();
        indexes.close();
    }

    @Benchmark
    public int[] flowField() {
        gate[0] = places[advance()];
        index.router().reach(towards.places(gate), filling);
        return flow;
    }

    @Benchmark
    public int plainDijkstra() {
        return dijkstra.expansions(places[advance()], PlainSearch.NO_TARGET);
    }

    /** The target is in the middle of a town that new walls have sealed. */
    @Benchmark
    public int pathToTheNearestCell() {
        clicking.from(places[advance()]).to(places[advance()]);
        index.router().route(clicking.overlay(sealed[next]), route);
        return route.size();
    }

    private int advance() {
        return next = (next + 1) % PLACES;
    }
}
