package dev.cairn.builder;

import dev.cairn.builder.internal.map.CellGrid;
import dev.cairn.builder.internal.read.Fingerprint;
import dev.cairn.builder.internal.read.MovingAiReader;
import dev.cairn.builder.internal.read.Terrain;
import dev.cairn.builder.internal.text.Lines;
import dev.cairn.builder.internal.write.IndexWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Where a build's map comes from. */
interface Source {
    /** Returns the map, and notes in the file what it was. */
    CellGrid read(Options options, IndexWriter file) throws IOException;

    static Source of(Path input) {
        return (options, file) -> {
            try (Lines lines = Lines.open(input)) {
                CellGrid map = MovingAiReader.read(lines, new Terrain(Map.of()));
                file.note("input", input.getFileName());
                if (Files.isRegularFile(input)) file.note("input_sha256", Fingerprint.of(input));
                return map;
            }
        };
    }
}
