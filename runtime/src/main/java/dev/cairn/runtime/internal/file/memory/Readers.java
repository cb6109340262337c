package dev.cairn.runtime.internal.file.memory;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
    private final UnaryOperator<RuntimeException> explain;
    private volatile boolean closed;

    /**
     * Makes a file's list of readers, with none on it.
     *
     * @param checkUnchanged ends every look-up, and throws if what was read cannot be trusted
     * @param explain gives the exception that the caller gets for one that a look-up threw
     */
    public Readers(Runnable checkUnchanged, UnaryOperator<RuntimeException> explain) {
        this.checkUnchanged = checkUnchanged;
        this.explain = explain;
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
        } catch (RuntimeException e) {
            throw explain.apply(e);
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

    /**
     * Runs {@code unmap} once nobody can read any more. Later calls wait for the first, and do nothing.
     *
     * <p>A read of a file that was cut short makes the JVM throw at some later point of its own choosing, which may be
     * in the very code that leaves. So a reader that outlasts the timeout is not waited for, and the garbage collector
     * unmaps the file instead.
     */
    public synchronized void close(Duration timeout, Runnable unmap) {
        if (closed) return;
        closed = true;
        long deadline = System.nanoTime() + timeout.toNanos();
        boolean isAlone = IntStream.range(0, STRIPES)
                .allMatch(stripe -> await(() -> lookUps.get(stripe * SPACING) == 0, deadline));
        List<Guard<?>> routers;
        synchronized (guards) {
            routers = new ArrayList<>(guards);
            guards.clear();
        }
        routers.forEach(Guard::revoke);
        if (isAlone && routers.stream().allMatch(guard -> await(guard::tryLockOut, deadline))) unmap.run();
    }

    private static boolean await(BooleanSupplier condition, long deadline) {
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) return false;
            LockSupport.parkNanos(10_000);
        }
        return true;
    }
}
