package dev.cairn.bench.tables;

import dev.cairn.bench.engines.Queries;
import java.time.Duration;

/** Times queries for the tables, which have too many cells for a JMH fork each. */
public final class Stopwatch {
    private final Duration least;

    /** Keeps the answers alive, so that the JIT cannot drop the work. */
    double answers;

    public Stopwatch(Duration least) {
        this.least = least;
    }

    /** Microseconds a query in the fastest of two passes or more. The slower ones are the warm-up. */
    double micros(Queries queries, Queries.Measure query) {
        long best = Long.MAX_VALUE;
        long spent = 0;
        for (int pass = 0; pass < 2 || spent < least.toNanos(); pass++) {
            long start = System.nanoTime();
            answers += queries.mean(query);
            long nanos = System.nanoTime() - start;
            best = Math.min(best, nanos);
            spent += nanos;
        }
        return best / 1e3 / queries.size();
    }
}
