package dev.cairn.builder;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.Inflation;
import dev.cairn.builder.internal.input.map.InputMap;
import dev.cairn.builder.internal.input.osm.OsmReader;
import dev.cairn.builder.internal.input.osm.RoadNetwork;
import dev.cairn.builder.internal.input.osm.Traveller;
import dev.cairn.builder.internal.input.read.DimacsReader;
import dev.cairn.builder.internal.input.read.Fingerprint;
import dev.cairn.builder.internal.input.read.Format;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.text.io.ByteInput;
import dev.cairn.text.io.Lines;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Where a build's map comes from. */
interface Source {
    /** Returns the map, and notes in the file what it was. It first has the options checked against the kind of map. */
    InputMap read(Options options, IndexWriter file) throws IOException;

    static Source of(Path input) {
        return (options, file) -> {
            InputMap map = read(input, options);
            file.note("input", input.getFileName());
            if (Files.isRegularFile(input)) file.note("input_sha256", Fingerprint.of(input));
            if (map instanceof RoadNetwork)
                file.note("profile", options.profile().name().toLowerCase(Locale.ROOT));
            return map;
        };
    }

    static Source of(CellGrid grid) {
        return (options, file) -> {
            options.checkFor(null);
            options.checkForGrid(grid.isUniform());
            return Inflation.of(grid, options.radius);
        };
    }

    static Source of(Graph graph) {
        return (options, file) -> {
            options.checkFor(null);
            options.checkForGraph(graph.arcs().isLocated());
            return graph.arcs().toGraph("the graph");
        };
    }

    private static InputMap read(Path input, Options options) throws IOException {
        try (BufferedInputStream in = ByteInput.open(input)) {
            Format format = Format.of(in, input.toString());
            options.checkFor(format);
            if (format.isGrid()) {
                options.checkForGrid();
                CellGrid grid = options.gridReader().read(in, format, input);
                options.checkForGrid(grid.isUniform());
                return grid;
            }
            options.checkForGraph(format.isOsm() || options.coordinates != null);
            if (format == Format.DIMACS) return DimacsReader.read(new Lines(in, input.toString()), options.coordinates);
            Traveller traveller = switch (options.profile()) {
                case CAR -> Traveller.CAR;
                case BIKE -> Traveller.BIKE;
                case FOOT -> Traveller.FOOT;
            };
            return OsmReader.read(in, input.toString(), format == Format.OSM_PBF, traveller);
        }
    }
}
