package dev.cairn.runtime.internal.search;

/** A consistent lower bound on the weight of any path between two places. */
public interface Estimate {
    long between(int place, int otherPlace);
}
