package dev.cairn.builder.internal.work;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.Setting;

/**
 * Refuses a build that cannot fit in the heap, before it has spent its time, and says how much it needs. The sizes that
 * callers give are lower bounds.
 */
public final class Memory {
    private static final long MEGABYTE = 1 << 20;

    private Memory() {}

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
