package dev.cairn.text.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What stands between the cells of a row. A cell may be quoted as in CSV, and then hold anything. */
public enum Separator {
    TAB(c -> c == '\t'),
    SEMICOLON(c -> c == ';'),
    COMMA(c -> c == ','),
    SPACES(Separator::isSpace),

    /** Two places as a command line has them: {@code 3,5 90,41}. */
    PLACES(c -> c == ',' || isSpace(c));

    @SuppressWarnings("ImmutableEnumChecker") // None has any state.
    private final IntPredicate separates;

    Separator(IntPredicate separates) {
        this.separates = separates;
    }

    private static boolean isSpace(int c) {
        return Character.isWhitespace(c) || c == '\u00A0';
    }

    /** The cells of a line, without the space round them. A quotation mark that nothing closes is text. */
    public List<String> split(String line) {
        return requireNonNull(split(line, false));
    }

    /** The same, or null unless each quoted cell is closed just before its end. */
    @Nullable
    List<String> splitQuoted(String row) {
        return split(row, true);
    }

    private @Nullable List<String> split(String line, boolean isStrict) {
        List<String> cells = new ArrayList<>();
        boolean mergesSpace = separates.test(' ');
        String text = mergesSpace ? trimmed(line, 0, line.length()) : line;
        for (int at = 0; at <= text.length(); at++) {
            while (at < text.length() && isSpace(text.charAt(at)) && (mergesSpace || !separates.test(text.charAt(at))))
                at++;
            int close = text.startsWith("\"", at) ? closingQuote(text, at) : -1;
            int end = endOfCell(text, close < 0 ? at : close + 1);
            if (close >= 0 && trimmed(text, close + 1, end).isEmpty()) {
                cells.add(text.substring(at + 1, close).replace("\"\"", "\""));
            } else {
                if (isStrict && text.startsWith("\"", at)) return null;
                // A quoted word may hold a comma, but no quotation mark makes a tab into text by accident.
                if (this == TAB) end = endOfCell(text, at);
                cells.add(trimmed(text, at, end));
            }
            at = end;
        }
        return cells;
    }

    private int endOfCell(String text, int from) {
        int end = from;
        while (end < text.length() && !separates.test(text.charAt(end))) end++;
        return end;
    }

    private static String trimmed(String text, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isSpace(text.charAt(start))) start++;
        while (end > start && isSpace(text.charAt(end - 1))) end--;
        return text.substring(start, end);
    }

    private static int closingQuote(String text, int open) {
        int close = text.indexOf('"', open + 1);
        while (close >= 0 && text.startsWith("\"", close + 1)) close = text.indexOf('"', close + 2);
        return close;
    }
}
