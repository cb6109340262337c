package dev.cairn.runtime.internal.map.road;

/** A position, as {@link Roads} counts them, with the road that it is on. */
public record RoadPosition(int road, double position) {}
