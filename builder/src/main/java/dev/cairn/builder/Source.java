package dev.cairn.builder;

import dev.cairn.builder.internal.map.CellGrid;
import dev.cairn.builder.internal.map.InputMap;
import dev.cairn.builder.internal.read.DimacsReader;
import dev.cairn.builder.internal.read.Fingerprint;
import dev.cairn.builder.internal.read.Format;
import dev.cairn.builder.internal.read.MovingAiReader;
import dev.cairn.builder.internal.read.Terrain;
import dev.cairn.builder.internal.text.ByteInput;
import dev.cairn.builder.internal.text.Lines;
import dev.cairn.builder.internal.write.IndexWriter;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a build's map comes from. */
interface Source {
    /** Returns the map, and notes in the file what it was. It first has the options checked against the kind of map. */
    InputMap read(Options options, IndexWriter file) throws IOException;

    static Source of(Path input) {
        return (options, file) -> {
            InputMap map = read(input, options);
            file.note("input", input.getFileName());
            if (Files.isRegularFile(input)) file.note("input_sha256", Fingerprint.of(input));
            return map;
        };
    }

    static Source of(CellGrid grid) {
        return (options, file) -> {
            options.checkForGrid(grid.isUniform());
            Options.refuse(!options.costs.isEmpty(), "--cost is for maps in text files");
            return grid;
        };
    }

    static Source of(Graph graph) {
        return (options, file) -> {
            options.checkForGraph(graph.arcs().isLocated());
            Options.refuse(
                    options.coordinates != null,
                    "--coords is for DIMACS files; give a Graph its coordinates with addNode");
            return graph.arcs().toGraph("the graph");
        };
    }

    private static InputMap read(Path input, Options options) throws IOException {
        try (BufferedInputStream in = ByteInput.open(input)) {
            Format format = Format.of(in, input.toString());
            Lines lines = new Lines(in, input.toString());
            if (format == Format.DIMACS) {
                options.checkForGraph(options.coordinates != null);
                return DimacsReader.read(lines, options.coordinates);
            }
            options.checkForGrid();
            return MovingAiReader.read(lines, new Terrain(options.costs));
        }
    }
}
