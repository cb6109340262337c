package dev.cairn.server.http;

import dev.cairn.server.limits.Overload;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The bounded pool for long work. It leaves a core to the event loops, and refuses work rather than let it pile up. */
public final class Backlog implements AutoCloseable {
    public static final int WAITING = 48;

    /** The largest request that is allowed takes about two thirds of this while it runs. */
    private static final long HEAP_PER_THREAD = 96L << 20;

    private final ThreadPoolExecutor pool;

    public Backlog() {
        pool = new ThreadPoolExecutor(threads(), threads(), 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(WAITING));
    }

    public static int threads() {
        Runtime machine = Runtime.getRuntime();
        return (int) Math.max(1, Math.min(machine.availableProcessors() - 1, machine.maxMemory() / HEAP_PER_THREAD));
    }

    /** Cancelling the reply drops work that waits, and interrupts work that runs. */
    public CompletableFuture<Reply> submit(Supplier<Reply> work) {
        CompletableFuture<Reply> reply = new CompletableFuture<>();
        FutureTask<Boolean> task = new FutureTask<>(
                () -> {
                    try {
                        Reply done = work.get();
                        if (!reply.complete(done)) done.discard();
                    } catch (RuntimeException | Error e) {
                        reply.completeExceptionally(e);
                    }
                },
                true);
        try {
            pool.execute(task);
        } catch (RejectedExecutionException full) {
            throw new Overload(Overload.Shortage.BACKLOG);
        }
        var unused = reply.whenComplete((done, failure) -> {
            if (reply.isCancelled() && task.cancel(true)) pool.remove(task);
        });
        return reply;
    }

    /** Ends the calling thread's work if it has been cancelled. */
    public static void requireWanted() {
        if (Thread.currentThread().isInterrupted()) throw new CancellationException();
    }

    public int waiting() {
        return pool.getQueue().size();
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
