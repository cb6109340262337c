package dev.cairn.cli.bench;

import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * When the queries of one run arrive, in nanoseconds from its start. All of its threads share it.
 *
 * <p>At a fixed rate the times do not depend on the answers, so a stall counts against every query that
 * queued behind it. To time those from when a thread got to them would be coordinated omission.
 */
final class Schedule {
    static final long OVER = -1;

    /** A parked thread wakes late, which would pass for latency, so it spins for the end of a wait. */
    private static final long SPIN_NANOS = 1_000_000;

    private final Load load;
    private final long end;
    private final long arrivals;
    private final AtomicLong taken = new AtomicLong();
    private final Phaser gate;
    private long start;

    Schedule(Load load) {
        this.load = load;
        end = load.nanos();
        arrivals = load.isPaced() ? Math.max(1, Math.round(load.rate() * load.seconds())) : 0;
        gate = new Phaser(load.threads()) {
            @Override
            protected boolean onAdvance(int phase, int parties) {
                start = System.nanoTime();
                return true;
            }
        };
    }

    /** The clock starts when every thread has come. */
    void awaitStart() {
        gate.arriveAndAwaitAdvance();
    }

    long now() {
        return System.nanoTime() - start;
    }

    /** Waits for a query, and returns when it arrived or {@link #OVER}. The caller has been free since {@code free}. */
    long nextArrival(long free) {
        if (!load.isPaced()) return free < end ? free : OVER;
        // A backlog gets as long again as the run, so that any rate comes to an end.
        if (free >= 2 * end) return OVER;
        long query = taken.getAndIncrement();
        if (query >= arrivals) return OVER;
        long due = (long) (query * 1e9 / load.rate());
        for (long wait; (wait = due - now()) > 0; ) {
            if (wait > SPIN_NANOS) LockSupport.parkNanos(wait - SPIN_NANOS);
            else Thread.onSpinWait();
        }
        return due;
    }

    /** How many queries were still waiting when the threads gave up. */
    long unanswered() {
        return Math.max(0, arrivals - taken.get());
    }
}
