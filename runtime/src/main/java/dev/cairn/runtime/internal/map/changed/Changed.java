package dev.cairn.runtime.internal.map.changed;

/** The state of an overlay. It is not thread-safe, and whatever changes or queries it reads the file. */
public sealed interface Changed permits ChangedGrid, ChangedGraph, ChangedRoads {
    /** How many cells, arcs or segments differ from the file. */
    int size();

    /** Gives one cell, arc or stretch back what the file has. */
    void reset(long first, long second);

    Changed copy();
}
