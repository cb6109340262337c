package dev.cairn.builder.internal.work;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Refuses a build that cannot fit, before it has spent its time. The sizes that callers give are lower bounds. */
public final class Memory {
    private static final long MEGABYTE = 1 << 20;

    private Memory() {}

    /** Why so many bytes cannot be had, or null if they may be. Direct buffers have the heap's limit too. */
    public static @Nullable String fault(long bytes, String what) {
        long limit = Runtime.getRuntime().maxMemory();
        if (bytes <= limit) return null;
        return "too little memory for " + what + ": at least " + bytes / MEGABYTE
                + " MB are needed, and the JVM may use " + limit / MEGABYTE + " MB; allow more, as in CAIRN_OPTS=-Xmx"
                + (3 * bytes / MEGABYTE / 1024 + 1) + "g";
    }

    public static void require(long bytes, String what) throws IOException {
        String fault = fault(bytes, what);
        if (fault != null) throw new IOException(fault);
    }
}
