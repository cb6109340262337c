package dev.cairn.builder;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.input.customize.StoredGraph;
import dev.cairn.builder.internal.input.customize.StoredGrid;
import dev.cairn.builder.internal.input.customize.StoredMap;
import dev.cairn.builder.internal.input.customize.StoredRoads;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.ByteInput;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * New weights for an index of the kind {@link IndexKind#CCH}, to pass to {@link IndexBuilder#customizing}. They are
 * made in the order given, on top of those that the index has had. What was closed opens again with a weight or a cost.
 */
public final class Changes {
    private static final String ORIGIN = "the changes";

    private final List<Change> changes = new ArrayList<>();

    private interface Change {
        void make(StoredMap map, GridReader grids) throws IOException;
    }

    /** Makes an empty list. */
    public Changes() {}

    /**
     * Adds the changes in a file. For a graph, that is a DIMACS file with the same arcs or a table of {@code from to
     * weight}, where a weight may be {@code closed}. For a grid it is a map of the same size, and for OpenStreetMap roads a table of {@code from to km/h}.
     */
    public Changes addFile(Path file) {
        requireNonNull(file);
        return add((map, grids) -> {
            try (BufferedInputStream in = ByteInput.open(file)) {
                map.change(in, file, grids);
            }
        });
    }

    /** Sets the weight of every arc from one node to another. */
    public Changes setWeight(long from, long to, int weight) {
        Options.refuse(weight < 0, "the arc from " + from + " to " + to + " has the negative weight " + weight);
        return addArc(from, to, weight);
    }

    /** Closes every arc from one node to another. */
    public Changes closeArc(long from, long to) {
        return addArc(from, to, StoredGraph.CLOSED);
    }

    /** Sets the cost of a cell, from 1 to 255, or closes it with 0. */
    public Changes setCost(int x, int y, int cost) {
        Options.refuse(cost < 0 || cost > CellGrid.MAX_COST, "a cost must be from 0 to 255, not " + cost);
        return add((map, grids) -> {
            if (!(map instanceof StoredGrid grid))
                throw new BadInput(ORIGIN, "the index holds a graph, which has no cells");
            grid.change(x, y, cost, cause -> new BadInput(ORIGIN, cause));
        });
    }

    /** Sets the speed from one OpenStreetMap node to another of the same road, or closes that stretch with 0. */
    public Changes setSpeed(long from, long to, double kmh) {
        return add((map, grids) -> {
            if (!(map instanceof StoredRoads roads))
                throw new BadInput(ORIGIN, "the index holds no OpenStreetMap roads");
            roads.change(from, to, kmh, cause -> new BadInput(ORIGIN, cause));
        });
    }

    private Changes addArc(long from, long to, long weight) {
        return add((map, grids) -> {
            if (!(map instanceof StoredGraph graph))
                throw new BadInput(ORIGIN, "the index holds no graph; change its cells or speeds");
            graph.change(from, to, weight, cause -> new BadInput(ORIGIN, cause));
        });
    }

    private Changes add(Change change) {
        changes.add(change);
        return this;
    }

    void makeAll(StoredMap map, GridReader grids) throws IOException {
        for (Change change : changes) change.make(map, grids);
    }
}
