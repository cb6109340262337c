package dev.cairn.bench.suites;

import dev.cairn.runtime.internal.collect.Weights;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.agrona.concurrent.UnsafeBuffer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What reading through the JDK's buffer costs a relaxation, beside the two ways that a library cannot use. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(MemoryBenchmark.EDGES)
@Fork(value = 1, jvmArgsAppend = "--add-opens=java.base/jdk.internal.misc=ALL-UNNAMED")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class MemoryBenchmark {
    static final int EDGES = 1 << 13;
    private static final int NODES = 512;

    private final long[] tentative = new long[NODES];
    private final int[] array = new Random(1).ints(2L * EDGES, 0, NODES).toArray();
    private ByteBuffer mapped;
    private UnsafeBuffer unsafe;

    @Setup(Level.Trial)
    public void map() throws IOException {
        try (FileChannel channel = FileChannel.open(
                Files.createTempFile("cairn-", ".edges"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            mapped = channel.map(FileChannel.MapMode.READ_WRITE, 0, (long) Integer.BYTES * array.length)
                    .order(ByteOrder.LITTLE_ENDIAN);
        }
        mapped.asIntBuffer().put(array);
        unsafe = new UnsafeBuffer(mapped);
    }

    @Benchmark
    public long[] heapArray() {
        for (int edge = 0; edge < EDGES; edge++) relax(array[2 * edge], array[2 * edge + 1]);
        return tentative;
    }

    @Benchmark
    public long[] mappedBuffer() {
        for (int edge = 0; edge < EDGES; edge++) relax(mapped.getInt(8 * edge), mapped.getInt(8 * edge + 4));
        return tentative;
    }

    @Benchmark
    public long[] unsafeBuffer() {
        for (int edge = 0; edge < EDGES; edge++) relax(unsafe.getInt(8 * edge), unsafe.getInt(8 * edge + 4));
        return tentative;
    }

    private void relax(int head, int weight) {
        tentative[head] = Weights.min(tentative[head], weight);
    }
}
