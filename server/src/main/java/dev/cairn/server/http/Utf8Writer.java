package dev.cairn.server.http;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Encodes what a JSON generator has buffered already. The JDK's writer would allocate 8 kB more for each answer. */
final class Utf8Writer extends Writer {
    private final OutputStream out;

    /** The first half of a character that the last write ended within, or nothing. */
    private String half = "";

    Utf8Writer(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(char[] chars, int offset, int count) throws IOException {
        if (count == 0) return;
        int whole = Character.isHighSurrogate(chars[offset + count - 1]) ? count - 1 : count;
        out.write(half.concat(new String(chars, offset, whole)).getBytes(StandardCharsets.UTF_8));
        half = whole == count ? "" : String.valueOf(chars[offset + whole]);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
