package dev.cairn.builder.internal.work;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.StampedLock;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares the items of a loop among threads. The calling thread works too and never waits for a task
 * that has not begun, so a busy executor slows a build but cannot stall it.
 */
public record Workers(Executor executor, int threads, Progress progress) {

    private static final int LOT = 256;

    public interface Job {
        void run() throws IOException;
    }

    public interface Maker<T> {
        T make() throws IOException;
    }

    /** Scratch state that each thread makes when it first needs it, and keeps from loop to loop. */
    public <S> PerThread<S> perThread(Supplier<S> maker) {
        return new PerThread<>(threads, maker);
    }

    /** As many of these as can each have so much state in an eighth of the heap. So more cores never make a build fail. */
    public Workers withRoomFor(long bytesPerThread) {
        long fitting = Runtime.getRuntime().maxMemory() / 8 / Math.max(1, bytesPerThread);
        return new Workers(executor, (int) Math.max(1, Math.min(threads, fitting)), progress);
    }

    public void forEach(int count, IntConsumer body) {
        forEach(count, perThread(() -> body), IntConsumer::accept);
    }

    /** Makes something while an unrelated job runs beside it, where each would keep only one thread busy. */
    public <T> T beside(Job other, Maker<T> maker) throws IOException {
        AtomicReference<@Nullable T> made = new AtomicReference<>();
        try {
            forEach(2, item -> {
                try {
                    if (item == 0) made.set(maker.make());
                    else other.run();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
        return requireNonNull(made.get());
    }

    public void forEachCounted(int count, IntConsumer body) {
        forEachCounted(count, perThread(() -> body), IntConsumer::accept);
    }

    /** As {@link #forEach}, and each item is a step of the {@link #progress}. */
    public <S> void forEachCounted(int count, PerThread<S> states, ObjIntConsumer<S> body) {
        forEach(count, states, (state, item) -> {
            body.accept(state, item);
            // Progress takes a lock, so it hears of the items in lots.
            if (item % LOT == LOT - 1) progress.advance(LOT);
        });
        progress.advance(count % LOT);
    }

    /**
     * Runs {@code body} for the items from 0 to {@code count}, in no fixed order.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    public <S> void forEach(int count, PerThread<S> states, ObjIntConsumer<S> body) {
        Loop<S> loop = new Loop<>(count, Math.max(1, count / (64 * threads)), states, body);
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            int slot = helper;
            try {
                executor.execute(() -> loop.help(slot));
            } catch (RejectedExecutionException full) {
                break;
            }
        }
        loop.lead();
    }

    private static final class Loop<S> {
        private final int count;
        private final int batch;
        private final PerThread<S> states;
        private final ObjIntConsumer<S> body;
        private final Thread leader = Thread.currentThread();
        private final AtomicLong next = new AtomicLong();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        /** Helpers hold it for reading while they work, and the leader takes it for good at the end. */
        private final StampedLock working = new StampedLock();

        Loop(int count, int batch, PerThread<S> states, ObjIntConsumer<S> body) {
            this.count = count;
            this.batch = batch;
            this.states = states;
            this.body = body;
        }

        void help(int slot) {
            long stamp = working.tryReadLock();
            if (stamp == 0) return;
            work(slot);
            working.unlockRead(stamp);
        }

        void lead() {
            work(0);
            working.writeLock();
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) throw error;
            if (thrown instanceof RuntimeException exception) throw exception;
        }

        private void work(int slot) {
            try {
                for (long first; failure.get() == null && (first = next.getAndAdd(batch)) < count; ) {
                    if (leader.isInterrupted()) throw new CancellationException("the build was interrupted");
                    S state = states.get(slot);
                    for (int item = (int) first; item < Math.min(count, first + batch); item++)
                        body.accept(state, item);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        }
    }
}
