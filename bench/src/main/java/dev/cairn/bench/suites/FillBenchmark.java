package dev.cairn.bench.suites;

import dev.cairn.bench.engines.Indexes;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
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

/** Setting a pallet of 40 by 27 cells on an empty floor, for a robot of some radius. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class FillBenchmark {
    private static final int SIDE = 200;

    @Param({"0", "10"})
    public int radius;

    private Indexes indexes;
    private RouteIndex index;

    @Setup(Level.Trial)
    public void prepare() throws IOException {
        indexes = new Indexes();
        IndexBuilder.fromGrid(SIDE, SIDE, (x, y) -> true).radius(radius).write(indexes.scratch("floor.cairn"));
        index = RouteIndex.open(indexes.scratch("floor.cairn"));
    }

    @TearDown(Level.Trial)
    public void delete() throws IOException {
        index.close();
        indexes.close();
    }

    @Benchmark
    public Overlay fill() {
        Overlay pallet = index.newOverlay();
        pallet.fill(83, 85, 40, 27, 0);
        return pallet;
    }
}
