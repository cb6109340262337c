package dev.cairn.text.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stands between the fields of a table. A field may be quoted as in CSV, and then hold anything. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    SPACES(' ');

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    /** The fields of a line, without the space round them, or null if a quoted field goes on past its end. */
    public @Nullable List<String> split(String line) {
        List<String> fields = new ArrayList<>();
        String text = this == SPACES ? line.strip() : line;
        for (int at = 0; at <= text.length(); at++) {
            while (at < text.length()
                    && Character.isWhitespace(text.charAt(at))
                    && (this == SPACES || text.charAt(at) != symbol)) at++;
            String quoted = "";
            if (text.startsWith("\"", at)) {
                int close = closingQuote(text, at);
                if (close < 0) return null;
                quoted = text.substring(at + 1, close).replace("\"\"", "\"");
                at = close + 1;
            }
            int start = at;
            while (at < text.length() && !separates(text.charAt(at))) at++;
            fields.add(quoted + text.substring(start, at).strip());
        }
        return fields;
    }

    private boolean separates(char c) {
        return this == SPACES ? Character.isWhitespace(c) : c == symbol;
    }

    private static int closingQuote(String text, int open) {
        int close = text.indexOf('"', open + 1);
        while (close >= 0 && text.startsWith("\"", close + 1)) close = text.indexOf('"', close + 2);
        return close;
    }
}
