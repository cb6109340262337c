package dev.cairn.runtime.internal.query.overlay;

import java.util.ConcurrentModificationException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.StampedLock;

/**
 * Ends a long search whose thread is interrupted, or whose overlay is being changed under it. A query takes no lock on
 * its overlay. It only notes the stamp of the lock that changes hold, and validates that now and then, as a seqlock's
 * reader does. So queries never wait, and share no cache line. It belongs to one router.
 */
public final class QueryWatch {
    private StampedLock lock = new StampedLock();
    private long stamp;
    private long version;
    private boolean heedsInterrupts;

    /** Begins to watch the lock that an overlay's changes hold. */
    public void begin(StampedLock overlayLock, boolean isInterruptible) {
        heedsInterrupts = isInterruptible;
        long now = overlayLock.tryOptimisticRead();
        if (!overlayLock.equals(lock) || now != stamp) version++;
        lock = overlayLock;
        stamp = now;
        check();
    }

    /** It stays the same for as long as the queries have one overlay, and that does not change. */
    public long version() {
        return version;
    }

    public void check() {
        requireUnchanged();
        if (heedsInterrupts) checkInterrupt();
    }

    /** Throws if the thread is interrupted, whose status stays set. */
    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) throw new CancellationException("the query was interrupted");
    }

    /** What was read since {@link #begin} can be trusted only after this, and so can an exception that it caused. */
    public void requireUnchanged() {
        if (!lock.validate(stamp))
            throw new ConcurrentModificationException(
                    "the overlay changed while a query read it; give other threads a snapshot");
    }
}
