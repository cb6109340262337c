package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.InputMap;
import dev.cairn.builder.internal.input.map.NamedArcs;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.text.error.BadInput;
import java.io.Closeable;
import java.io.IOException;

/** A map that has been recognised, and waits for the plan that says how to read it. */
public interface Input extends Closeable {
    InputKind kind();

    /** Returns the map, and notes in the file what it was. */
    InputMap read(Plan.Reading reading, IndexWriter file, Workers workers) throws IOException;

    @Override
    default void close() throws IOException {}

    record OfGrid(CellGrid grid) implements Input {
        @Override
        public InputKind kind() {
            return InputKind.GRID_IN_MEMORY;
        }

        @Override
        public InputMap read(Plan.Reading reading, IndexWriter file, Workers workers) {
            return grid;
        }
    }

    record OfGraph(NamedArcs arcs) implements Input {
        @Override
        public InputKind kind() {
            return arcs.isLocated() ? InputKind.LOCATED_GRAPH_IN_MEMORY : InputKind.GRAPH_IN_MEMORY;
        }

        @Override
        public InputMap read(Plan.Reading reading, IndexWriter file, Workers workers) throws BadInput {
            return arcs.toGraph("the graph", reading.grids().text().notices());
        }
    }
}
