package dev.cairn.builder.internal.work;

import com.sun.management.OperatingSystemMXBean;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.Setting;
import java.lang.management.ManagementFactory;

/**
 * Refuses a build that cannot fit in the heap, before it has spent its time, and says how much it needs. The sizes that
 * callers give are lower bounds.
 */
public final class Memory {
    private static final long MEGABYTE = 1 << 20;

    private Memory() {}

    /** The same for memory on the heap or off it. Past the machine's, or its container's, the system would end the JVM without a word. */
    public static void requireOfMachine(long bytes, String where, String what) throws BadInput {
        if (bytes <= Runtime.getRuntime().totalMemory()
                || !(ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system)) return;
        if (bytes > system.getTotalMemorySize())
            throw new BadInput(
                    where,
                    "too little memory for " + what + ": at least " + bytes / MEGABYTE
                            + " MB are needed, and the machine has " + system.getTotalMemorySize() / MEGABYTE + " MB");
    }

    /** Direct buffers have the heap's limit too. */
    public static void require(long bytes, String where, String what) throws BadInput {
        long limit = Runtime.getRuntime().maxMemory();
        if (bytes <= limit) return;
        throw new BadInput(
                where,
                "too little memory for " + what + ": at least " + bytes / MEGABYTE
                        + " MB are needed, and the JVM may use " + limit / MEGABYTE + " MB; allow more",
                Setting.HEAP.suchAs((3 * bytes / MEGABYTE / 1024 + 1) + "g"));
    }
}
