package dev.cairn.bench.suites;

import dev.cairn.bench.engines.Indexes;
import dev.cairn.bench.engines.Instance;
import dev.cairn.bench.engines.Queries;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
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

/** Queries on the default grid index with an overlay of crates, which are blocked squares of 3 by 3 cells. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class OverlayBenchmark {
    private static final int PAIRS = 2000;
    private static final int CRATE = 3;
    private static final int PEN = 17;

    @Param("maps/caves.map")
    public String map;

    @Param({"0", "5", "20", "80", "320"})
    public int crates;

    private final Route route = new Route();
    private Indexes indexes;
    private RouteIndex index;
    private Queries queries;
    private Overlay overlay;
    private Overlay penned;
    private int[] centres;
    private int next;

    @Setup(Level.Trial)
    public void prepare() throws IOException {
        Instance instance = Instance.read(Path.of(map));
        indexes = new Indexes();
        index = indexes.get(instance, "turns").index();
        queries = Queries.usual(instance, PAIRS);
        centres = new Random(1)
                .ints(0, index.width() * index.height())
                .filter(cell -> index.status(cell) == Status.OK)
                .limit(crates)
                .toArray();
        overlay = placeCrates();
        penned = placeCrates();
        fill(penned, queries.to()[0], PEN, true);
    }

    @TearDown(Level.Trial)
    public void delete() throws IOException {
        indexes.close();
    }

    @Benchmark
    public int path() {
        return route(queries.to()[advance()], overlay);
    }

    /** A router remembers what it has scanned only until the overlay changes. */
    @Benchmark
    public int pathAfterAChange() {
        overlay.reset(0, 0);
        return path();
    }

    /** The target stands in a pen of new walls. */
    @Benchmark
    public int pathToAWalledInTarget() {
        advance();
        return route(queries.to()[0], penned);
    }

    /** A new overlay, with all the crates. */
    @Benchmark
    public Overlay placeCrates() {
        Overlay changes = index.newOverlay();
        for (int centre : centres) fill(changes, centre, CRATE, false);
        return changes;
    }

    private void fill(Overlay changes, int centre, int side, boolean hollow) {
        int reach = side / 2;
        for (int dy = -reach; dy <= reach; dy++) {
            for (int dx = -reach; dx <= reach; dx++) {
                int x = index.x(centre) + dx;
                int y = index.y(centre) + dy;
                boolean isEdge = Math.max(Math.abs(dx), Math.abs(dy)) == reach;
                if ((isEdge || !hollow) && x >= 0 && y >= 0 && x < index.width() && y < index.height())
                    changes.setCost(x, y, 0);
            }
        }
    }

    private int advance() {
        return next = (next + 1) % queries.size();
    }

    private int route(int to, Overlay changes) {
        index.router().route(queries.from()[next], to, changes, route);
        return route.size();
    }
}
