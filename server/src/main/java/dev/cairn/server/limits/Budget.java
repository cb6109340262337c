package dev.cairn.server.limits;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * All that the server may hold for its clients. Each {@link Connection} has a fixed share of memory, which serves a short
 * request and its answer. Any byte beyond that, in a request's head or in a {@link Spool}, is taken from here first.
 *
 * <p>Of the heap, the connections' shares take a quarter at worst and those further bytes an eighth. The rest is for the work.
 */
public final class Budget {
    private static final long HEAP_PER_CONNECTION = 128 << 10;
    private static final int MEMORY_SHARE = 8;
    private static final long USUAL_DISK = 1L << 30;

    /** The longest table takes fewer for each pair, so that several fit. */
    private static final long DISK_PER_PAIR = 128;

    /** A connection has a socket and perhaps a spool's file. The third is for its share of the guests, and for the JVM. */
    private static final int FILES_PER_CONNECTION = 3;

    private static final int CONNECTIONS_PER_GUEST = 4;

    private final Allowance connections;
    private final Allowance memory;
    private final Allowance disk;
    private final Path folder;
    private final Map<Overload.Shortage, Long> refusals = new ConcurrentHashMap<>();

    /** What does not fit in memory goes to files in the folder. */
    public Budget(long connections, long memory, long disk, Path folder) {
        this.connections = new Allowance(connections);
        this.memory = new Allowance(memory);
        this.disk = new Allowance(disk);
        this.folder = folder;
    }

    /** What suits this JVM's heap and its limit of open files, and matrices of so many pairs. */
    public static Budget ofThisProcess(int mostPairs) {
        long heap = Runtime.getRuntime().maxMemory();
        long files = ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
                ? unix.getMaxFileDescriptorCount()
                : 0;
        return new Budget(
                Math.min(heap / HEAP_PER_CONNECTION, files > 0 ? files / FILES_PER_CONNECTION : Long.MAX_VALUE),
                heap / MEMORY_SHARE,
                Math.max(USUAL_DISK, DISK_PER_PAIR * mostPairs),
                Path.of(System.getProperty("java.io.tmpdir")));
    }

    public Allowance connections() {
        return connections;
    }

    /** How many connections past the limit may wait for their refusal. */
    long guests() {
        return connections.limit() / CONNECTIONS_PER_GUEST;
    }

    public Allowance memory() {
        return memory;
    }

    public Allowance disk() {
        return disk;
    }

    Path folder() {
        return folder;
    }

    /** Notes that a client has been told of an overload. */
    public void count(Overload overload) {
        refusals.merge(overload.shortage(), 1L, Long::sum);
    }

    public long refusals(Overload.Shortage shortage) {
        return refusals.getOrDefault(shortage, 0L);
    }
}
