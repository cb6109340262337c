package dev.cairn.cli.options;

import dev.cairn.cli.console.WrongUsage;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The encoding of a command's text inputs. */
public final class EncodingOption {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of text inputs, such as windows-1251. Default: UTF-8, UTF-16 or Windows-1252, as found.")
    private @Nullable String name;

    public Optional<Charset> charset() {
        try {
            return Optional.ofNullable(name).map(Charset::forName);
        } catch (IllegalArgumentException e) {
            throw new WrongUsage("--encoding is a name such as windows-1251 or Shift_JIS, not '" + name + "'");
        }
    }
}
