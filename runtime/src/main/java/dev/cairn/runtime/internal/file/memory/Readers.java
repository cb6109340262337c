package dev.cairn.runtime.internal.file.memory;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Supplier;
import org.agrona.BitUtil;

/**
 * Everyone who may be reading one file: routers, each behind a {@link Guard} of its own, and brief look-ups, which are
 * only counted. Neither takes a lock. Closing waits for them all before the file is unmapped.
 */
public final class Readers {
    private static final int STRIPES = Math.min(
            64, BitUtil.findNextPositivePowerOfTwo(4 * Runtime.getRuntime().availableProcessors()));

    /** Counters lie a cache line apart, so that threads seldom write to the same one. */
    private static final int SPACING = BitUtil.CACHE_LINE_LENGTH / Integer.BYTES;

    private final AtomicIntegerArray lookUps = new AtomicIntegerArray(STRIPES * SPACING);

    /** Held weakly, so that a router which its owner drops is collected. */
    private final Set<Guard<?>> guards = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private final Runnable checkUnchanged;
    private volatile boolean closed;

    /** Every look-up ends with {@code checkUnchanged}, which throws if what was read cannot be trusted. */
    public Readers(Runnable checkUnchanged) {
        this.checkUnchanged = checkUnchanged;
    }

    /** Begins a look-up, and returns the ticket that ends it. It counts itself first, so either it or {@link #close} sees the other. */
    public int enter() {
        int ticket = (Thread.currentThread().hashCode() & STRIPES - 1) * SPACING;
        lookUps.incrementAndGet(ticket);
        if (!closed) return ticket;
        lookUps.decrementAndGet(ticket);
        throw Guard.closed();
    }

    public void leave(int ticket) {
        try {
            checkUnchanged.run();
        } finally {
            lookUps.decrementAndGet(ticket);
        }
    }

    /** A look-up that may allocate. */
    public <T> T read(Supplier<T> lookUp) {
        int ticket = enter();
        try {
            return lookUp.get();
        } finally {
            leave(ticket);
        }
    }

    /** Makes state that reads the file, and puts it behind a guard. */
    public <T> Guard<T> admit(Supplier<T> state) {
        return read(() -> {
            Guard<T> guard = new Guard<>(state.get());
            guards.add(guard);
            return guard;
        });
    }

    public boolean isClosed() {
        return closed;
    }

    /** Runs {@code unmap} once nobody can read any more. Later calls wait for the first, and do nothing. */
    public synchronized void close(Runnable unmap) {
        if (closed) return;
        closed = true;
        for (int ticket = 0; ticket < lookUps.length(); ticket += SPACING) {
            while (lookUps.get(ticket) != 0) Guard.pause();
        }
        guards.forEach(Guard::revoke);
        guards.clear();
        unmap.run();
    }
}
