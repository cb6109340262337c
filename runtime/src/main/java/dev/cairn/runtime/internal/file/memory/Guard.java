package dev.cairn.runtime.internal.file.memory;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Lets one thread at a time use state that reads mapped memory, and lets another take it away for
 * good. Entering costs one uncontended compare-and-set, on a cache line that no other router writes.
 */
public final class Guard<T> {
    private static final int IDLE = 0;
    private static final int BUSY = 1;
    private static final int REVOKED = 2;

    private final AtomicInteger phase = new AtomicInteger(IDLE);
    private volatile @Nullable T state;

    public Guard(T state) {
        this.state = state;
    }

    public static IllegalStateException closed() {
        return new IllegalStateException("the index is closed");
    }

    /** Returns the state, which is the caller's until it calls {@link #leave}. */
    public T enter() {
        T entered = state;
        if (entered != null && phase.compareAndSet(IDLE, BUSY)) return entered;
        if (state == null) throw closed();
        throw new IllegalStateException("two threads are using one router; give each its own");
    }

    public void leave() {
        phase.setRelease(IDLE);
    }

    /** Refuses new users, drops the state, and waits for the one that is inside. Call it once. */
    public void revoke() {
        state = null;
        while (!phase.compareAndSet(IDLE, REVOKED)) pause();
    }

    static void pause() {
        LockSupport.parkNanos(10_000);
    }
}
