package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.map.graph.Places;
import java.math.BigDecimal;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A map with the changes that a user has made to it: the state of an overlay, and also what the builder replays changes
 * into before it writes a new file. So both take the same changes, and refuse the same ones in the same words.
 *
 * <p>A change that names nothing on the map throws an {@link IllegalArgumentException}, and one for another kind of map
 * an {@link UnsupportedOperationException}. It is not thread-safe, and whatever changes or queries it reads the file.
 */
public sealed interface ChangedMap permits ChangedInput, ChangedGraph, ChangedRoads, ChangedTimes {
    /** A row of a table of changes: a cell and its cost, or two ids and their weight or speed. A closed arc's weight is infinite. */
    record Change(long first, long second, double value) {}

    default void setCost(int x, int y, int cost) {
        fill(x, y, 1, 1, cost);
    }

    default void fill(int x, int y, int width, int height, int cost) {
        throw Places.noCells();
    }

    /** Sets the weight of the arcs between two ids, or with null closes them. Roads can only be closed. */
    void setWeight(long from, long to, @Nullable BigDecimal weight);

    default void setSpeed(long from, long to, double kmh) {
        throw new UnsupportedOperationException("the index holds no OpenStreetMap roads");
    }

    /** Gives one cell, arc or stretch of road back what the file has. */
    void reset(long first, long second);

    /** Makes the changes of another map of the same file. That one's own file is not read, and may be closed. */
    void addAll(ChangedMap other);

    /** Shows what differs from the file, in any order. */
    void forEach(Consumer<Change> visitor);

    /** How many cells, arcs or segments differ from the file. */
    int size();

    ChangedMap copy();
}
