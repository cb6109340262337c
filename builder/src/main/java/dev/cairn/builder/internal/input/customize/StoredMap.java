package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.InputGraph;
import dev.cairn.builder.internal.input.map.InputMap;
import dev.cairn.builder.internal.input.map.Movement;
import dev.cairn.builder.internal.input.osm.RoadNetwork;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.builder.internal.output.write.IndexWriter;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** The map inside a customizable index, with the changes that have been made to it since it was read. */
public sealed interface StoredMap permits StoredGraph, StoredGrid, StoredRoads {
    static StoredMap of(InputMap map, Movement movement, double radius) throws IOException {
        if (map instanceof RoadNetwork roads) return StoredRoads.of(roads);
        return map instanceof CellGrid grid ? StoredGrid.of(grid, movement, radius) : StoredGraph.of((InputGraph) map);
    }

    /** Makes the changes that a file lists. */
    void change(BufferedInputStream in, Path file, GridReader grids) throws IOException;

    /** Writes the map as it now stands, and returns its graph. */
    BaseGraph write(IndexWriter file) throws IOException;

    /** After {@link #write}, the nodes of that graph at which an arc may have changed. */
    IntStream changedNodes();

    /** Whether a weight of 1 inside still means what it did in the file. */
    default boolean keepsUnit() {
        return true;
    }
}
