package dev.cairn.text.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.number.GridSize;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text as people save it: plain or gzipped; UTF-8, UTF-16 or Windows-1252; with or
 * without a byte-order mark; with any line ends. It streams, and counts lines for messages.
 */
public final class Lines implements Closeable {
    /** Room for the widest grid. */
    private static final int LONGEST = GridSize.MAX_SIDE;

    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final char END_OF_FILE_MARK = 0x1A;

    private final String name;
    private final Reader reader;
    private final boolean bytewise;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int limit;
    private boolean afterReturn;
    private long number;
    private @Nullable String again;

    /** Reads bytes that are already unpacked. */
    public Lines(BufferedInputStream in, String name) throws IOException {
        Charset charset = takeEncoding(in);
        this.name = name;
        bytewise = charset.equals(StandardCharsets.ISO_8859_1);
        reader = new InputStreamReader(in, charset);
    }

    public static Lines open(Path file) throws IOException {
        return new Lines(ByteInput.open(file), file.toString());
    }

    /** Latin-1 stands for the encodings of one byte, which are told apart line by line. */
    private static Charset takeEncoding(BufferedInputStream in) throws IOException {
        if (ByteInput.startsWith(in, 0xFF, 0xFE) || ByteInput.startsWith(in, 0xFE, 0xFF))
            return StandardCharsets.UTF_16;
        if (ByteInput.startsWith(in, 0xEF, 0xBB, 0xBF)) in.skipNBytes(3);
        byte[] start = ByteInput.peek(in, 2);
        if (start.length < 2 || (start[0] == 0) == (start[1] == 0)) return StandardCharsets.ISO_8859_1;
        return start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** The next line as it stands, or null at the end. */
    public @Nullable String next() throws IOException {
        String next = again == null ? read() : again;
        again = null;
        if (next != null) number++;
        return next;
    }

    /** The next line that is not blank, or null at the end. */
    public @Nullable String nextFilled() throws IOException {
        SkipLimit skips = new SkipLimit(this);
        String next;
        while ((next = next()) != null && next.isBlank()) skips.skip(next);
        return next;
    }

    /** Makes the line that was just read the next one. */
    public void unread(String last) {
        again = last;
        number--;
    }

    /** The text from a character on, in place of its lines, with only its ASCII sure to be right. {@code onRead} hears how many characters pass. */
    public Reader from(char first, IntConsumer onRead) throws IOException {
        PushbackReader text = new PushbackReader(reader) {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
                int count = super.read(into, offset, length);
                onRead.accept(count);

                return count;
            }
        };
        for (int next; (next = text.read()) >= 0; onRead.accept(1)) {
            if (next != first) continue;
            text.unread(next);
            break;
        }
        return text;
    }

    /** Whether more text has arrived, so that the next line is unlikely to wait for a slow writer. */
    public boolean ready() throws IOException {
        return again != null || position + (afterReturn ? 1 : 0) < limit || reader.ready();
    }

    private @Nullable String read() throws IOException {
        line.setLength(0);
        int bits = 0;
        while (position < limit || fill()) {
            if (afterReturn && buffer[position] == '\n') position++;
            int start = position;
            while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') bits |= buffer[position++];
            line.append(buffer, start, position - start);
            if (line.length() > LONGEST) {
                throw new BadInput(name + ":" + (number + 1), "the line is longer than " + LONGEST + " characters");
            }
            afterReturn = position < limit && buffer[position] == '\r';
            if (position < limit) {
                position++;
                return decoded(bits);
            }
        }
        if (!line.isEmpty() && line.charAt(line.length() - 1) == END_OF_FILE_MARK) line.setLength(line.length() - 1);
        return line.isEmpty() ? null : decoded(bits);
    }

    private boolean fill() throws IOException {
        position = 0;
        limit = Math.max(0, reader.read(buffer));
        return limit > 0;
    }

    private String decoded(int bits) {
        String text = line.toString();
        if (!bytewise || bits < 0x80) return text;
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, WINDOWS);
        }
    }

    public String name() {
        return name;
    }

    /** A fault on the line that was read last. */
    public BadInput error(String cause) {
        return new BadInput(where(), cause);
    }

    /** The file and the line that was read last. */
    public String where() {
        return name + ":" + Math.max(1, number);
    }

    /** Reads a field of the last line as a whole number between two bounds, both included. */
    public long integer(String field, String what, long least, long most) throws BadInput {
        try {
            long value = Long.parseLong(field);
            if (value >= least && value <= most) return value;
        } catch (NumberFormatException e) {
            if (!field.matches("[-+]?\\d+"))
                throw error(what + " is " + BadInput.quote(field) + ", not a whole number");
        }
        throw error(what + " is " + BadInput.quote(field) + ", but must be from " + least + " to " + most);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
