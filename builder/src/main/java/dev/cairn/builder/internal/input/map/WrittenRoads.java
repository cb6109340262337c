package dev.cairn.builder.internal.input.map;

/**
 * Roads whose shapes, times and junctions are in the file that is being written. They are too large to wait on the heap,
 * so the rest of the build reads them from there, as a query will.
 */
public record WrittenRoads() implements InputMap {}
