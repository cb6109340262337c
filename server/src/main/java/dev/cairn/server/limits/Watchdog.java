package dev.cairn.server.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Finds out that a thread which the server needs has died or hangs. A process that lives on without one answers nothing, and
 * no supervisor would restart it. Looking allocates nothing, since a lack of memory is the likely cause.
 */
public final class Watchdog {
    private static final long EVERY_MILLIS = 250;

    /** A minute. It counts looks and not time, so a process that was suspended does not count as hung. */
    private static final int MOST_MISSED_BEATS = 240;

    private final List<Watched> watched = new ArrayList<>();
    private volatile boolean isStopped;

    /** @param missed the looks since its last beat, or null if it may take any time */
    private record Watched(
            String failure, Future<?> repeating, @Nullable AtomicInteger missed) {
        boolean hasFailed() {
            return repeating.isDone() || (missed != null && missed.incrementAndGet() > MOST_MISSED_BEATS);
        }
    }

    /** Watches a task that repeats for as long as it does not throw. */
    public void watchTask(String name, Future<?> repeating) {
        watched.add(new Watched(name + " has stopped", repeating, null));
    }

    /** Watches a thread that must never block. */
    public void watchLoop(ScheduledExecutorService loop) {
        AtomicInteger missed = new AtomicInteger();
        Future<?> beats = loop.scheduleWithFixedDelay(() -> missed.set(0), 0, EVERY_MILLIS, TimeUnit.MILLISECONDS);
        watched.add(new Watched("an event loop has stopped", beats, missed));
    }

    /** From now on the threads are meant to end. */
    public void stop() {
        isStopped = true;
    }

    /** Waits until one fails, and says which. Call it once all are watched. */
    public String awaitFailure() throws InterruptedException {
        while (true) {
            for (int i = 0; i < watched.size(); i++) {
                if (watched.get(i).hasFailed() && !isStopped)
                    return watched.get(i).failure();
            }
            Thread.sleep(EVERY_MILLIS);
        }
    }
}
