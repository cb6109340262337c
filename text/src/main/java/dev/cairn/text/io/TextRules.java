package dev.cairn.text.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * How text is decoded, and who hears of what a reader passes over or assumes.
 *
 * @param encoding that of any text with no byte-order mark, if the user has named one
 */
public record TextRules(Optional<Charset> encoding, ChosenColumns columns, Consumer<String> notices) {
    public static final TextRules QUIET = new TextRules(Optional.empty(), ChosenColumns.NONE, notice -> {});

    /** The same, for a table that is read beside another which alone has a field. */
    public TextRules withoutColumnFor(String field) {
        return new TextRules(encoding, columns.only(name -> !name.equals(field)), notices);
    }

    public Lines open(Path file) throws IOException {
        return lines(ByteInput.open(file), file.toString());
    }

    /** Reads bytes that are already unpacked. */
    public Lines lines(BufferedInputStream in, String name) throws IOException {
        return new Lines(in, name, this);
    }
}
