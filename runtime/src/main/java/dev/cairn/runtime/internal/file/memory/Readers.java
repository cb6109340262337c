package dev.cairn.runtime.internal.file.memory;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Supplier;

/**
 * Everyone who may be reading one file: routers, each behind a {@link Guard} of its own, and brief
 * look-ups, which share a read lock. Closing waits for them all before the file is unmapped.
 */
public final class Readers {
    private final StampedLock lock = new StampedLock();

    /** Held weakly, so that a router which its owner drops is collected. */
    private final Set<Guard<?>> guards = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private boolean closed;

    /** Begins a look-up, and returns the stamp that ends it. */
    public long enter() {
        long stamp = lock.readLock();
        if (closed) {
            leave(stamp);
            throw Guard.closed();
        }
        return stamp;
    }

    public void leave(long stamp) {
        lock.unlockRead(stamp);
    }

    /** A look-up that may allocate. */
    public <T> T read(Supplier<T> lookUp) {
        long stamp = enter();
        try {
            return lookUp.get();
        } finally {
            leave(stamp);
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

    /** Runs {@code unmap} once nobody can read any more. Later calls do nothing. */
    public void close(Runnable unmap) {
        long stamp = lock.writeLock();
        try {
            if (closed) return;
            closed = true;
            guards.forEach(Guard::revoke);
            guards.clear();
            unmap.run();
        } finally {
            lock.unlockWrite(stamp);
        }
    }
}
