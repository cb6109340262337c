package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.InputGraph;
import dev.cairn.builder.internal.input.map.InputMap;
import dev.cairn.builder.internal.input.osm.network.RoadNetwork;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.map.rules.Body;
import dev.cairn.runtime.internal.map.rules.Movement;
import java.io.IOException;
import java.util.stream.IntStream;

/** A map that can get new weights within the order and the edges of a customizable index. */
public sealed interface StoredMap extends EditedMap permits StoredGraph, StoredGrid, StoredRoads {
    static StoredMap of(InputMap map, Movement movement, Body body) throws IOException {
        if (map instanceof RoadNetwork roads) return new StoredRoads(roads);
        return map instanceof CellGrid grid ? StoredGrid.of(grid, movement, body) : StoredGraph.of((InputGraph) map);
    }

    /** Writes the map as it now stands, and returns its graph. */
    BaseGraph write(IndexWriter file) throws IOException;

    /** After {@link #write}, the nodes of that graph at which an arc may have changed. */
    IntStream changedNodes();

    /** Whether a weight of 1 inside still means what it did in the file. */
    default boolean keepsUnit() {
        return true;
    }
}
