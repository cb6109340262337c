package dev.cairn.builder.internal.input.map;

import dev.cairn.builder.internal.offheap.IntStore;
import java.util.function.Supplier;

/**
 * Roads whose shapes, times and junctions are in the file that is being written. They are too large to wait on the heap,
 * so the rest of the build reads them from there, as a query will.
 *
 * @param segments gives the first point of each segment in the order of the snap index; it is not asked if the file has that already
 */
public record WrittenRoads(Supplier<IntStore> segments) implements InputMap {}
