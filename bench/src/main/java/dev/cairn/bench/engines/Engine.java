package dev.cairn.bench.engines;

/** What the benchmarks compare. An engine serves one thread, and its places are numbered as an index numbers them. */
public interface Engine {
    /** The length of a shortest path, or positive infinity. */
    double length(int from, int to);

    /** Finds a shortest path and returns the sum of its places, so that every one of them has to be produced. */
    long path(int from, int to);
}
