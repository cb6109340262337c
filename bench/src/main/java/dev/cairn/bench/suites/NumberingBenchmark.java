package dev.cairn.bench.suites;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.agrona.collections.Int2IntHashMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The runtime's hashed search state beside Agrona's map, used as a search uses it: cleared, filled and probed. Most
 * searches are small, but the table has the size that the largest needed.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class NumberingBenchmark {
    private static final int KEYS = 200;

    /** Most probes of a search are for nodes that it has not reached. */
    private static final int PROBES_PER_KEY = 4;

    private final int[] nodes = new Random(1).ints(1 << 16, 0, 1 << 20).toArray();
    private final KeyNumbering own = new KeyNumbering();
    private final Int2IntHashMap agrona = new Int2IntHashMap(KeyNumbering.ABSENT);
    private int first;

    @Param({"200", "20000"})
    public int largestSearch;

    @Setup
    public void grow() {
        for (int i = 0; i < largestSearch; i++) agrona.put(nodes[i], own.add(nodes[i]));
    }

    @Benchmark
    public int keyNumbering() {
        int sum = 0;
        own.clear();
        for (int i = nextSearch(), end = i + KEYS * PROBES_PER_KEY; i < end; i++)
            sum += i % PROBES_PER_KEY == 0 ? own.add(nodes[i]) : own.find(nodes[i]);
        return sum;
    }

    @Benchmark
    public int agronaMap() {
        int sum = 0;
        agrona.clear();
        for (int i = nextSearch(), end = i + KEYS * PROBES_PER_KEY; i < end; i++)
            sum += i % PROBES_PER_KEY == 0 ? agrona.putIfAbsent(nodes[i], agrona.size()) : agrona.get(nodes[i]);
        return sum;
    }

    private int nextSearch() {
        return first = (first + KEYS * PROBES_PER_KEY) % (nodes.length - KEYS * PROBES_PER_KEY);
    }
}
