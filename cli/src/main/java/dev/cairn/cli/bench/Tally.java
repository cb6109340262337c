package dev.cairn.cli.bench;

import java.util.concurrent.TimeUnit;
import org.HdrHistogram.Histogram;

/** What one thread saw in one run, or the sum for all threads. Recording allocates nothing. */
final class Tally {
    private static final long LONGEST_NANOS = TimeUnit.DAYS.toNanos(1);
    private static final int SIGNIFICANT_DIGITS = 3;

    private final Histogram latencies = new Histogram(LONGEST_NANOS, SIGNIFICANT_DIGITS);
    private long withoutRoute;
    private long allocatedBytes;
    private long elapsedNanos;

    void answered(long latencyNanos, boolean hasRoute) {
        latencies.recordValue(Math.min(latencyNanos, LONGEST_NANOS));
        if (!hasRoute) withoutRoute++;
    }

    void finish(long elapsed, long allocated) {
        elapsedNanos = elapsed;
        allocatedBytes = allocated;
    }

    /** Adds a thread that ran at the same time. */
    void add(Tally other) {
        latencies.add(other.latencies);
        withoutRoute += other.withoutRoute;
        allocatedBytes += other.allocatedBytes;
        elapsedNanos = Math.max(elapsedNanos, other.elapsedNanos);
    }

    long queries() {
        return latencies.getTotalCount();
    }

    long withoutRoute() {
        return withoutRoute;
    }

    long elapsedNanos() {
        return elapsedNanos;
    }

    double bytesPerQuery() {
        return (double) allocatedBytes / Math.max(1, queries());
    }

    double microsAt(double percentile) {
        return latencies.getValueAtPercentile(percentile) / 1e3;
    }
}
