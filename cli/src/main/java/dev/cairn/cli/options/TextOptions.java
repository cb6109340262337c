package dev.cairn.cli.options;

import dev.cairn.cli.console.WrongUsage;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.io.ChosenColumns;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command reads its text inputs. */
public final class TextOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of text inputs, such as windows-1251. Default: UTF-8, UTF-16 or Windows-1252, as found.")
    private @Nullable String name;

    @Option(
            names = "--columns",
            paramLabel = "from=u,to=v",
            description = "The columns of a table, by name or by position from 1, where its header does not tell.")
    private @Nullable String columns;

    public ChosenColumns columns() {
        try {
            return columns == null ? ChosenColumns.NONE : ChosenColumns.parse(columns);
        } catch (BadSetting e) {
            throw new WrongUsage(e);
        }
    }

    public Optional<Charset> charset() {
        try {
            return Optional.ofNullable(name).map(Charset::forName);
        } catch (IllegalArgumentException e) {
            throw new WrongUsage("--encoding is a name such as windows-1251 or Shift_JIS, not '" + name + "'");
        }
    }
}
