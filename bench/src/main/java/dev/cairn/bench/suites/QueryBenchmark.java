package dev.cairn.bench.suites;

import dev.cairn.bench.engines.CairnEngine;
import dev.cairn.bench.engines.Engine;
import dev.cairn.bench.engines.GraphHopperEngine;
import dev.cairn.bench.engines.Indexes;
import dev.cairn.bench.engines.Instance;
import dev.cairn.bench.engines.Queries;
import dev.cairn.bench.engines.Variant;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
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
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.ThreadParams;

/**
 * Length and path queries by one engine in each fork, so that no engine's profile shapes another's code. Run it with
 * {@code -prof gc} to see what they allocate. The warm-up is long for the sake of GraphHopper's deep call chains.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 2)
public abstract class QueryBenchmark {
    static final String PLAIN = "plain";
    static final String GRAPHHOPPER = "graphhopper";

    @Param("2000")
    public int pairs;

    private Indexes indexes;
    private Queries queries;
    private Supplier<Engine> engines;

    /** One thread's engine, and its position among the queries. */
    @State(Scope.Thread)
    public static class Caller {
        private @Nullable Engine engine;
        private int next;

        /** Threads start far apart, or one would fill the cache for the other. */
        @Setup(Level.Trial)
        public void join(ThreadParams thread) {
            next = new Random(thread.getThreadIndex()).nextInt(Integer.MAX_VALUE);
        }
    }

    abstract String map();

    abstract String engine();

    @Setup(Level.Trial)
    public void prepare() throws IOException {
        Instance instance = Instance.read(Path.of(map()));
        indexes = new Indexes();
        queries = Queries.usual(instance, pairs);
        engines = enginesFor(instance);
        Engine reference = engine().equals(PLAIN)
                ? indexes.newEngine(instance, instance.isGrid() ? "turns" : "ch")
                : instance.newPlainSearch();
        queries.check(engine(), engines.get()::length, queries.each(reference::length));
    }

    private Supplier<Engine> enginesFor(Instance instance) throws IOException {
        if (engine().equals(PLAIN)) return instance::newPlainSearch;
        if (engine().equals(GRAPHHOPPER)) {
            Engine stateless = new GraphHopperEngine(instance);
            return () -> stateless;
        }
        RouteIndex index = indexes.get(instance, engine()).index();
        return () -> new CairnEngine(index.newRouter(Variant.parse(engine()).search()));
    }

    @TearDown(Level.Trial)
    public void delete() throws IOException {
        indexes.close();
    }

    @Benchmark
    public double length(Caller caller) {
        int at = advance(caller);
        return engineOf(caller).length(queries.from()[at], queries.to()[at]);
    }

    @Benchmark
    public long path(Caller caller) {
        int at = advance(caller);
        return engineOf(caller).path(queries.from()[at], queries.to()[at]);
    }

    @Benchmark
    @Threads(2)
    public long pathOnTwoThreads(Caller caller) {
        return path(caller);
    }

    @Benchmark
    @Threads(Threads.MAX)
    public long pathOnAllThreads(Caller caller) {
        return path(caller);
    }

    private int advance(Caller caller) {
        return caller.next = (caller.next + 1) % queries.size();
    }

    /** JMH cannot hand a caller's set-up the subclass that is running, so its first query makes the engine. */
    private Engine engineOf(Caller caller) {
        if (caller.engine == null) caller.engine = engines.get();
        return caller.engine;
    }
}
