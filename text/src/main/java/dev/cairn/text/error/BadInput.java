package dev.cairn.text.error;

import java.io.IOException;

/** An input cannot be used. The message names the file, the line where there is one, and the cause. */
public final class BadInput extends IOException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 40;

    public BadInput(Object where, String cause) {
        super(where + ": " + cause);
    }

    /** A piece of the input, made short and printable for a message. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{C}", "?") + "'";
    }
}
