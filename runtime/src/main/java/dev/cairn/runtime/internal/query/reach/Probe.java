package dev.cairn.runtime.internal.query.reach;

/** Asks whether one open cell can be reached from another. */
public interface Probe {
    /** Infinite if it cannot. */
    double length(int from, int to);

    /** How many cells a plain search would have settled in the time of the last question. */
    long effort();
}
