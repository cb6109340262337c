package dev.cairn.conformance.inputs;

import dev.cairn.builder.Changes;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.InputException;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.text.error.BadSetting;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;

/** A target for Jazzer. The input is given to every reader: as a map, as coordinates, and as changes. */
public final class InputFuzzer {
    private static final Path INPUT = Scratch.file();
    private static final Path OUTPUT = Scratch.file();
    private static final Path GRAPH = Path.of("src/test/resources/format-1/graph-cch.cairn");
    private static final Path GRID = Path.of("src/test/resources/format-1/cch.cairn");
    private static final Path ARCS = Path.of("src/test/resources/inputs/arcs.gr");

    private InputFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        Files.write(INPUT, bytes);
        List<IndexBuilder> readers = List.of(
                IndexBuilder.fromFile(INPUT),
                IndexBuilder.fromFile(ARCS).coordinates(INPUT),
                IndexBuilder.customizing(GRAPH, new Changes().addFile(INPUT)),
                IndexBuilder.customizing(GRID, new Changes().addFile(INPUT)));
        for (IndexBuilder reader : readers) {
            try {
                reader.threads(1).progress(InputFuzzer::stopAfterReading).write(OUTPUT);
            } catch (InputException | BadSetting | InterruptedIOException refusedOrRead) {
                // Anything else is a finding.
            }
        }
    }

    private static void stopAfterReading(String stage, double done) {
        if (!stage.equals("reading")) throw new CancellationException();
    }
}
