package dev.cairn.text.error;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An input cannot be used. The message names the file, the line where there is one, and the cause. */
public final class BadInput extends IOException implements Hint.Bearer {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 40;

    private final @Nullable Hint hint;

    public BadInput(Object where, String cause) {
        this(where, cause, null);
    }

    public BadInput(Object where, String cause, @Nullable Hint hint) {
        this(where + ": " + cause, hint);
    }

    private BadInput(String message, @Nullable Hint hint) {
        super(message);
        this.hint = hint;
    }

    /** The same fault with more words, and a hint for those. */
    public BadInput saying(String more, Hint other) {
        return new BadInput(getMessage() + more, other);
    }

    @Override
    public Optional<Hint> hint() {
        return Optional.ofNullable(hint);
    }

    /** A piece of the input, made short and printable for a message. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{C}", "?") + "'";
    }

    /** A library's message, on one line of bounded length. */
    public static String printable(String message) {
        String line = message.replaceAll("[\\s\\p{C}]+", " ").strip();
        return line.length() > 5 * LONGEST_QUOTE ? line.substring(0, 5 * LONGEST_QUOTE) + "..." : line;
    }
}
