package dev.cairn.runtime.internal.query;

/** The searches that {@link Stages} can put together. Each has the name of its constant in the API. */
public enum Strategy {
    AUTO,
    DIJKSTRA,
    ASTAR,
    MARKED,
    FORWARD
}
