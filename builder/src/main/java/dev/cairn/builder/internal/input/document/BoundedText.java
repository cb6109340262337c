package dev.cairn.builder.internal.input.document;

import dev.cairn.text.io.Lines;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.regex.Pattern;

/** The characters of a document from its first bracket on. It refuses a long stretch in which its reader finds no data. */
public final class BoundedText extends Reader {
    static final int DEEPEST = 64;

    private static final int LONGEST_STRETCH = 1 << 23;
    private static final int LONGEST_TITLE = 1 << 12;

    /** A comment that runs to the end of the text is not closed yet. */
    private static final Pattern COMMENT = Pattern.compile("(?m)^[ \\t]*//.*|(?s:/\\*.*?(?:\\*/|\\z))");

    private final PushbackReader in;
    private final String name;
    private final long linesBefore;
    private final boolean isFenced;
    private boolean isAtLineStart;
    private long allowed = LONGEST_STRETCH;

    BoundedText(Lines lines, String brackets) throws IOException {
        in = new PushbackReader(lines.characters());
        name = lines.name();
        StringBuilder title = new StringBuilder();
        int next;
        while ((next = in.read()) >= 0
                && (brackets.indexOf(next) < 0 || endsInComment(title))
                && title.length() < LONGEST_TITLE) title.append((char) next);
        if (next >= 0) in.unread(next);
        linesBefore = (title + ".").lines().count() - 1;
        isFenced = title.toString().contains(Lines.FENCE);
        if (!COMMENT.matcher(title).replaceAll("").isBlank()) lines.passOver(new Lines.Line(title.toString(), 1));
    }

    private static boolean endsInComment(CharSequence title) {
        return !COMMENT.matcher(title + "{").replaceAll("").endsWith("{");
    }

    /** Notes that there was data. */
    public void renew() {
        renew(0);
    }

    /** The same, and allows so many characters more before the next. */
    public void renew(long more) {
        allowed = LONGEST_STRETCH + more;
    }

    /** The place of a line that was counted from the first bracket. */
    String where(long line) {
        return name + ":" + (linesBefore + Math.max(1, line));
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        if ((allowed -= count) < 0)
            throw new IllegalArgumentException("more than " + LONGEST_STRETCH + " characters in a row hold no data");
        if (isFenced) blankFence(into, offset, offset + count);
        return count;
    }

    /** The fence that closes a copied document is no part of it. */
    private void blankFence(char[] text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (isAtLineStart && text[i] == '`') text[i] = ' ';
            else isAtLineStart = text[i] == '\n' || text[i] == '\r';
        }
    }

    @Override
    public void close() {}
}
