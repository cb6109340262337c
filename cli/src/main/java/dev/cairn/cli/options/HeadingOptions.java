package dev.cairn.cli.options;

import dev.cairn.cli.console.WrongUsage;
import dev.cairn.runtime.Heading;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import dev.cairn.text.place.Notation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a traveller faces at both ends. */
public final class HeadingOptions {
    @Option(
            names = "--from-heading",
            paramLabel = "H",
            description = "E SE S SW W NW N or NE, where N is towards row 0. The turn from it counts.")
    private String from = "";

    @Option(names = "--to-heading", paramLabel = "H", description = "The same for the end.")
    private String to = "";

    public @Nullable Heading from(Notation notation) {
        return read(notation, from, Setting.FROM_HEADING);
    }

    public @Nullable Heading to(Notation notation) {
        return read(notation, to, Setting.TO_HEADING);
    }

    private static @Nullable Heading read(Notation notation, String text, Setting setting) {
        try {
            return notation.heading(text, setting);
        } catch (IllegalArgumentException e) {
            throw new WrongUsage(new BadSetting(setting.blamed(), String.valueOf(e.getMessage())));
        }
    }
}
