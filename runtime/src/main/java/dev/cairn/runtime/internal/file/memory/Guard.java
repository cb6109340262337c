package dev.cairn.runtime.internal.file.memory;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Lets one thread at a time use a router's state, which reads mapped memory, and lets the thread that closes the index
 * take that state away for good. Unmapping under a running query would crash the JVM. Entering costs one uncontended
 * compare-and-set, on a cache line that no other router writes.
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

    /** Refuses new users and drops the state. The one that is inside may finish. */
    void revoke() {
        state = null;
    }

    /** After {@link #revoke}: whether nobody is inside, in which case nobody ever will be. */
    boolean tryLockOut() {
        return phase.compareAndSet(IDLE, REVOKED);
    }
}
