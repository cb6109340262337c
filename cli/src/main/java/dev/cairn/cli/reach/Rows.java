package dev.cairn.cli.reach;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cairn.cli.console.Streams;
import dev.cairn.text.answer.Printer;
import dev.cairn.text.number.NumberSink;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Prints a table of numbers as its rows come. */
final class Rows {
    private static final int CHARS_PER_WRITE = 1 << 15;

    private final Streams streams;
    private final int columns;
    private final StringBuilder text;
    private final Printer out;

    Rows(List<String> names, Streams streams) {
        this.streams = streams;
        columns = names.size();
        text = new StringBuilder(String.join("\t", names)).append('\n');
        out = Printer.to(text);
    }

    /** The function writes the number of the column that it is given. */
    void add(ObjIntConsumer<NumberSink> number) {
        for (int column = 0; column < columns; column++) {
            number.accept(out, column);
            out.symbol(column < columns - 1 ? '\t' : '\n');
        }
        if (text.length() >= CHARS_PER_WRITE) drain();
    }

    void finish() throws IOException {
        drain();
        streams.out().flush();
    }

    private void drain() {
        try {
            streams.out().write(text.toString().getBytes(UTF_8));
            text.setLength(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
