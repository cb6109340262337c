package dev.cairn.text.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * How text is decoded, and who hears of what a reader passes over or assumes.
 *
 * @param encoding that of any text with no byte-order mark, if the user has named one
 */
public record TextRules(Optional<Charset> encoding, ChosenColumns columns, Consumer<String> notices) {
    public static final TextRules QUIET = new TextRules(Optional.empty(), ChosenColumns.NONE, notice -> {});

    /** The same without the columns of some fields, which belong to another table. */
    public TextRules withoutColumns(Predicate<String> isDropped) {
        return new TextRules(encoding, columns.only(isDropped.negate()), notices);
    }

    public Lines open(Path file) throws IOException {
        return lines(ByteInput.open(file), file.toString());
    }

    /** Reads bytes that are already unpacked. */
    public Lines lines(BufferedInputStream in, String name) throws IOException {
        return new Lines(in, name, this);
    }
}
