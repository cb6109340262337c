package dev.cairn.cli.batch;

import dev.cairn.cli.console.Failures;
import dev.cairn.text.answer.Printer;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.agrona.concurrent.OneToOneConcurrentArrayQueue;
import org.jspecify.annotations.Nullable;

/** A thread that takes jobs from one other thread, and hands their text back to it in the same order. */
final class Lane {
    /** Enough jobs in flight that a lane goes on while another has a slow one. */
    static final int DEPTH = 4;

    private final OneToOneConcurrentArrayQueue<Task> waiting = new OneToOneConcurrentArrayQueue<>(DEPTH);
    private final OneToOneConcurrentArrayQueue<Task> done = new OneToOneConcurrentArrayQueue<>(DEPTH);
    private final Deque<Utf8Printer> spare = new ArrayDeque<>();
    private final Thread owner = Thread.currentThread();
    private final Thread worker = new Thread(this::work);

    private static final class Task {
        private final Consumer<Printer> job;
        private final Utf8Printer text;
        private @Nullable Throwable failure;

        Task(Consumer<Printer> job, Utf8Printer text) {
            this.job = job;
            this.text = text;
        }
    }

    Lane() {
        worker.setDaemon(true);
        worker.start();
    }

    /** Fewer than {@link #DEPTH} jobs must be in flight. */
    void submit(Consumer<Printer> job) {
        waiting.add(new Task(job, spare.isEmpty() ? new Utf8Printer() : spare.pop()));
        LockSupport.unpark(worker);
    }

    /** Waits for the oldest job, and writes its text. */
    void writeOldest(OutputStream out) throws IOException {
        Task task = take(done);
        if (task == null) throw new InterruptedIOException("interrupted");
        if (task.failure != null) throw new IOException(Failures.describe(task.failure));
        task.text.drainTo(out);
        spare.push(task.text);
    }

    void stop() {
        worker.interrupt();
    }

    private void work() {
        for (Task task; (task = take(waiting)) != null; ) {
            try {
                task.job.accept(task.text);
            } catch (RuntimeException | Error e) {
                task.failure = e;
            }
            done.add(task);
            LockSupport.unpark(owner);
        }
    }

    /** Returns null if the thread is interrupted. */
    private static @Nullable Task take(Queue<Task> queue) {
        while (!Thread.currentThread().isInterrupted()) {
            Task task = queue.poll();
            if (task != null) return task;
            LockSupport.park();
        }
        return null;
    }
}
