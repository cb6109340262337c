package dev.cairn.cli.options;

import dev.cairn.cli.console.Outputs;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.console.WrongUsage;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.ChosenColumns;
import dev.cairn.text.io.Lines;
import dev.cairn.text.place.Edits;
import dev.cairn.text.table.Field;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The changes that a command lays over its index. */
public final class ChangesOption {
    @Option(
            names = "--changes",
            paramLabel = "TABLE",
            description =
                    "Answer as if the map had these changes: rows of x y cost, from to weight (or closed), or from to km/h.")
    private @Nullable Path file;

    @Mixin
    private SkipUnknownOption skipping;

    /** For a command that may build its map, whose table the named columns then belong to. Null if there are none. */
    public @Nullable Edits read(RouteIndex index, Streams streams, Path map, BuildOptions options) throws IOException {
        if (MapFile.isIndex(map))
            return read(index, streams, options.text().charset(), options.text().columns());
        try {
            return read(index, streams, options.text().charset(), ChosenColumns.NONE);
        } catch (BadInput e) {
            throw e.hint()
                    .filter(hint -> hint.setting() == Setting.COLUMNS)
                    .map(hint -> e.saying(" after building an index of the map", hint))
                    .orElse(e);
        }
    }

    /** For a command with a table of its own, which has these fields. The changes get the other named columns. */
    public @Nullable Edits read(RouteIndex index, Streams streams, TextOptions text, List<Field> own)
            throws IOException {
        return read(index, streams, text.charset(), text.columns().only(name -> !isAmong(name, own)));
    }

    /** Opens that table. */
    public Lines openOwn(Path table, Streams streams, TextOptions text, List<Field> own) throws IOException {
        return streams.lines(table, text.charset(), text.columns().only(name -> file == null || isAmong(name, own)));
    }

    private static boolean isAmong(String name, List<Field> fields) {
        return fields.stream().anyMatch(field -> field.isCalled(name));
    }

    private @Nullable Edits read(RouteIndex index, Streams streams, Optional<Charset> encoding, ChosenColumns columns)
            throws IOException {
        if (file == null && skipping.isWanted()) throw new WrongUsage("--skip-unknown is for the rows of --changes");
        if (file == null) return null;
        try (Lines lines = streams.lines(file, encoding, columns)) {
            return Edits.read(lines, index, skipping.isWanted());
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
