package dev.cairn.bench;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import java.io.IOException;
import java.nio.file.Files;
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

/** Length and path queries between random places. Run it with {@code -prof gc} to see that they allocate nothing. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class QueryBenchmark {
    private static final int ENDS = 1 << 13;

    @Param("maps/caves.map")
    public String map;

    private Path file;
    private RouteIndex index;
    private int[] ends;

    /** One thread's position among the queries, and its route. */
    @State(Scope.Thread)
    public static class Caller {
        private final Route route = new Route();
        private int next;

        int advance() {
            return next = (next + 2) % ENDS;
        }
    }

    @Setup(Level.Trial)
    public void build() throws IOException {
        file = Files.createTempFile("cairn-", ".cairn");
        IndexBuilder.fromFile(Path.of(map)).write(file);
        index = RouteIndex.open(file);
        ends = new Random(1)
                .longs(0, (long) index.width() * index.height())
                .mapToInt(index::node)
                .filter(node -> index.status(node) == Status.OK)
                .limit(ENDS)
                .toArray();
    }

    @TearDown(Level.Trial)
    public void delete() throws IOException {
        index.close();
        Files.delete(file);
    }

    @Benchmark
    public double length(Caller caller) {
        int at = caller.advance();
        return index.router().distance(ends[at], ends[at + 1]);
    }

    @Benchmark
    public int path(Caller caller) {
        int at = caller.advance();
        index.router().route(ends[at], ends[at + 1], caller.route);
        int sum = 0;
        for (int i = 0; i < caller.route.size(); i++) sum += caller.route.node(i);
        return sum;
    }
}
