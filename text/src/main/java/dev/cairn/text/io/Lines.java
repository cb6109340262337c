package dev.cairn.text.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.number.GridSize;
import dev.cairn.text.number.Values;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text as people save it: in any {@link Decoding}, with any line ends, and perhaps inside the code fence
 * that it was copied with. It streams, and counts lines for messages.
 */
public final class Lines implements Closeable {
    /** What opens and closes a block of code in Markdown. */
    public static final String FENCE = "```";

    /** Room for the widest grid. */
    private static final int LONGEST = GridSize.MAX_SIDE;

    private static final char END_OF_FILE_MARK = 0x1A;

    private static final int MOST_NOTICES = 10;

    private final String name;
    private final BufferedInputStream in;
    private final Decoding decoding;
    private final Reader reader;
    private final Consumer<String> notices;
    private final ChosenColumns columns;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder line = new StringBuilder();
    private final Deque<Line> again = new ArrayDeque<>();
    private int position;
    private int limit;
    private boolean afterReturn;
    private long linesRead;
    private long number;
    private boolean isFenced;
    private boolean isWindows;
    private int noticesGiven;

    /** A line with its number, counted from 1. */
    public record Line(String text, long number) {}

    Lines(BufferedInputStream in, String name, TextRules rules) throws IOException {
        this.in = in;
        this.name = name;
        notices = rules.notices();
        columns = rules.columns();
        decoding = Decoding.of(in, rules.encoding());
        reader = new InputStreamReader(in, decoding.charset());
    }

    /** The next line as it stands, or null at the end. */
    public @Nullable String next() throws IOException {
        if (!again.isEmpty()) {
            number = again.element().number();
            return again.pop().text();
        }
        for (String next; (next = read()) != null; ) {
            number = ++linesRead;
            if (number == 1 && next.matches(FENCE + "\\w*\\s*")) {
                isFenced = true;
                notice("passed over the code fence");
            } else if (isFenced && next.strip().equals(FENCE)) {
                isFenced = false;
            } else {
                return next;
            }
        }
        return null;
    }

    /** The next line that is not blank, or null at the end. */
    public @Nullable String nextFilled() throws IOException {
        SkipLimit skips = new SkipLimit(this);
        String next;
        while ((next = next()) != null && next.isBlank()) skips.skip(next);
        return next;
    }

    /** The text that was just read, with its number, to come back to. */
    public Line mark(String last) {
        return new Line(last, number);
    }

    /** Makes the line that was just read the next one. */
    public void unread(String last) {
        unread(List.of(mark(last)));
    }

    /** Makes lines that were read the next ones, in their order. */
    public void unread(List<Line> marked) {
        for (int i = marked.size() - 1; i >= 0; i--) again.push(marked.get(i));
    }

    /** The whole text in place of its lines, for JSON and XML, whose usual encoding is UTF-8. */
    public Reader characters() {
        return decoding.isOpen() ? new InputStreamReader(in, UTF_8) : reader;
    }

    /** Whether more text has arrived, so that the next line is unlikely to wait for a slow writer. */
    public boolean ready() throws IOException {
        return !again.isEmpty() || position + (afterReturn ? 1 : 0) < limit || reader.ready();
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
                throw new BadInput(where(linesRead + 1), "the line is longer than " + LONGEST + " characters");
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

    private String decoded(int bits) throws BadInput {
        String text = line.toString();
        if (bits < 0x80) return text;
        if (!decoding.isOpen()) {
            if (text.indexOf('\uFFFD') < 0) return text;
            throw new BadInput(where(linesRead + 1), "the line is not valid " + decoding.charset());
        }
        String utf8 = Decoding.asUtf8(text);
        if (utf8 != null) return utf8;
        if (!isWindows)
            notice(
                    linesRead + 1,
                    "this is not UTF-8, so it is read as Windows-1252; name the encoding if it is another");
        isWindows = true;
        return Decoding.asWindows(text);
    }

    /** Those that the user has named, if this is a table. */
    public ChosenColumns columns() {
        return columns;
    }

    public String name() {
        return name;
    }

    /** The number of the line that was read last. */
    public long number() {
        return number;
    }

    /** The file and the line that was read last. */
    public String where() {
        return where(number);
    }

    public String where(long line) {
        return name + ":" + Math.max(1, line);
    }

    /** A fault on the line that was read last. */
    public BadInput error(String cause) {
        return error(number, cause);
    }

    public BadInput error(long line, String cause) {
        return new BadInput(where(line), cause);
    }

    /** Says what was passed over or assumed on the line that was read last. */
    public void notice(String message) {
        notice(number, message);
    }

    public void notice(long line, String message) {
        if (noticesGiven < MOST_NOTICES) notices.accept(where(line) + ": " + message);
        if (noticesGiven == MOST_NOTICES)
            notices.accept(where(line) + ": there are more notices from here on, which are not shown");
        noticesGiven = Math.min(noticesGiven, MOST_NOTICES) + 1;
    }

    /** Says something about the whole text, however many notices there have been. */
    public void summary(String message) {
        notices.accept(name + ": " + message);
    }

    /** Says that a line which cannot be data was passed over. */
    public void passOver(Line title) {
        notice(title.number(), "passed over " + BadInput.quote(title.text().strip()));
    }

    /** Reads a field of the last line as {@link Values#integer} does. */
    public long integer(String field, String what, long least, long most) throws BadInput {
        return parse(field, text -> Values.integer(text, what, least, most));
    }

    /** Reads a field of the last line, and blames that line if the parser refuses it. */
    public <T> T parse(String field, Function<String, T> parser) throws BadInput {
        try {
            return parser.apply(field);
        } catch (NumberFormatException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
