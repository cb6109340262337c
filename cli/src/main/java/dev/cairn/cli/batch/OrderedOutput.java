package dev.cairn.cli.batch;

import static java.util.Objects.requireNonNull;

import dev.cairn.cli.console.Failures;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs jobs on many threads and writes their text in the order they were given, with few of them in flight. */
public final class OrderedOutput implements AutoCloseable {
    private final Writer out;
    private final ExecutorService pool;
    private final int limit;
    private final Queue<Future<CharSequence>> pending = new ArrayDeque<>();

    public OrderedOutput(Writer out, int threads) {
        this.out = out;
        pool = Executors.newFixedThreadPool(threads);
        limit = 2 * threads;
    }

    public void submit(Callable<CharSequence> job) throws IOException {
        if (pending.size() == limit) writeOldest();
        pending.add(pool.submit(job));
    }

    /** Waits for every job, and writes all that is left. */
    public void flush() throws IOException {
        while (!pending.isEmpty()) writeOldest();
        out.flush();
    }

    private void writeOldest() throws IOException {
        try {
            out.append(pending.remove().get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            throw new IOException(Failures.describe(requireNonNull(e.getCause())), e);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
