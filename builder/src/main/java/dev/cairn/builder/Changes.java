package dev.cairn.builder;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.input.customize.EditedMap;
import dev.cairn.builder.internal.pipeline.Customizing;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.grid.Costs;
import dev.cairn.text.io.ByteInput;
import java.io.BufferedInputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Changes to the map of an index, to pass to {@link IndexBuilder#customizing(Path, Changes) customizing}. They are
 * made in the order given, on top of those that the index has had. What was closed opens again with a weight or a cost.
 *
 * <p>A change that does not fit the index is found by {@link IndexBuilder#write}, which throws an {@link InputException}.
 *
 * @since 0.1
 */
public final class Changes {

    private final List<Customizing.Change> changes = new ArrayList<>();

    private boolean skipsUnknown;

    /** Makes an empty list. */
    public Changes() {}

    /**
     * Adds the changes in a file. For a graph, that is a DIMACS file with the same arcs or a table of {@code from to
     * weight}, where a weight may be {@code closed}. For a grid it is a table of {@code x y cost} or a map
     * of the same size, and for OpenStreetMap
     * roads a table of {@code from to km/h}.
     *
     * @param file it is read by {@link IndexBuilder#write}
     * @return this list
     */
    public Changes addFile(Path file) {
        requireNonNull(file);
        changes.add((map, grids) -> {
            map.skipUnknown(skipsUnknown);
            try (BufferedInputStream in = ByteInput.open(file)) {
                map.read(in, file, grids);
            }
        });
        return this;
    }

    /**
     * Sets the weight of every arc from one node to another.
     *
     * @param from the id of the node where the arcs begin
     * @param to the id of the node where they end
     * @param weight in the unit of the graph's weights
     * @return this list
     * @throws IllegalArgumentException if the weight is negative
     */
    public Changes setWeight(long from, long to, int weight) {
        return setWeight(from, to, (double) weight);
    }

    /**
     * Sets the weight of every arc from one node to another, with a fraction.
     *
     * @param from the id of the node where the arcs begin
     * @param to the id of the node where they end
     * @param weight from 0 to 2^31 - 1; it counts as the decimal that it prints as, so 0.1 and 0.2 add up to 0.3
     * @return this list
     * @throws IllegalArgumentException if the weight is out of range
     * @since 0.2
     */
    public Changes setWeight(long from, long to, double weight) {
        BigDecimal exact = Arcs.exact(weight, from, to);
        return add(map -> map.setWeight(from, to, exact));
    }

    /**
     * Closes every arc from one node to another. On roads it is a {@link #setSpeed speed} of 0.
     *
     * @param from the id of the node where the arcs begin
     * @param to the id of the node where they end
     * @return this list
     */
    public Changes closeArc(long from, long to) {
        return add(map -> map.setWeight(from, to, null));
    }

    /**
     * Sets the cost of a cell as the input had it. The build's radius and footprint apply, so a cell that closes blocks those near it.
     *
     * @param x the column
     * @param y the row
     * @param cost from 1 to 255, or 0 to close the cell
     * @return this list
     * @throws IllegalArgumentException if the cost is anything else
     */
    public Changes setCost(int x, int y, int cost) {
        Costs.require(cost);
        return add(map -> map.setCost(x, y, cost));
    }

    /**
     * Sets the speed on a stretch of road, in one direction.
     *
     * @param from the OpenStreetMap id of the node where it begins
     * @param to that of a node on the same road, with no junction between
     * @param kmh in km/h, up to 1,000; 0 closes the stretch
     * @return this list
     */
    public Changes setSpeed(long from, long to, double kmh) {
        return add(map -> map.setSpeed(from, to, kmh));
    }

    /**
     * Sets what becomes of a row in any of the {@linkplain #addFile files} that names no arc, stretch of road or cell of the index, as many do in a traffic feed for a wider area.
     *
     * @param wanted whether such rows are passed over, and counted in a {@linkplain ProgressListener#onNotice notice}; by default they are refused
     * @return these changes
     * @since 0.3
     */
    public Changes skipUnknown(boolean wanted) {
        skipsUnknown = wanted;
        return this;
    }

    private Changes add(Consumer<EditedMap> change) {
        changes.add((map, grids) -> map.change("the changes", change));
        return this;
    }

    List<Customizing.Change> list() {
        return changes;
    }
}
