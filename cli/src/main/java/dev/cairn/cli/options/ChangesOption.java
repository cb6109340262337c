package dev.cairn.cli.options;

import dev.cairn.cli.console.Outputs;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.console.WrongUsage;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.io.Lines;
import dev.cairn.text.place.Edits;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The changes that a command lays over its index. */
public final class ChangesOption {
    @Option(
            names = "--changes",
            paramLabel = "TABLE",
            description =
                    "Answer as if the map had these changes: rows of x y cost, from to weight (or closed), or from to km/h.")
    private @Nullable Path file;

    /** Null if there are none. */
    public @Nullable Edits read(RouteIndex index, Streams streams, Optional<Charset> encoding) throws IOException {
        if (file == null) return null;
        try (Lines lines = streams.lines(file, encoding)) {
            return Edits.read(lines, index);
        } catch (BadSetting e) {
            throw new WrongUsage(e);
        }
    }

    public boolean isGiven() {
        return file != null;
    }

    /** Standard input can be read only once. */
    public void refuseToShare(Path other) {
        if (other.toString().equals("-") && other.equals(file))
            throw new WrongUsage("--changes and the places cannot both come from standard input");
    }

    public void refuseToOverwrite(Path output) throws IOException {
        if (file != null && !file.toString().equals("-")) Outputs.refuseToOverwrite(file, output);
    }
}
