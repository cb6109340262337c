package dev.cairn.conformance.oracle;

import com.sun.management.ThreadMXBean;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import java.lang.management.ManagementFactory;
import java.util.Random;

/** Counts the bytes that the calling thread takes from the heap. */
public final class Allocation {
    private Allocation() {}

    /** The least of a few rounds, since the JVM itself may allocate on a thread whose code it recompiles. */
    public static long whenWarm(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5 && least > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            work.run();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }

    /** The bytes of queries with an overlay, between ids below a limit. */
    public static long ofQueries(RouteIndex index, Overlay overlay, int ids) {
        Route route = new Route();
        int[] ends = new Random(1).longs(200, 0, ids).mapToInt(index::node).toArray();
        return whenWarm(() -> {
            for (int i = 1; i < ends.length; i++) {
                index.router().distance(ends[i - 1], ends[i], overlay);
                index.router().route(ends[i - 1], ends[i], overlay, route);
            }
        });
    }
}
