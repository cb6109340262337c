package dev.cairn.text.io;

import dev.cairn.text.error.BadInput;

/** Counts the lines that a reader passes over, so that a small gzip file of endless nothing is refused. */
public final class SkipLimit {
    private static final int MAX_CHARACTERS = 1 << 22;

    private final Lines lines;
    private long skipped;

    public SkipLimit(Lines lines) {
        this.lines = lines;
    }

    public void skip(String line) throws BadInput {
        skipped += line.length() + 1;
        if (skipped > MAX_CHARACTERS)
            throw lines.error("more than " + MAX_CHARACTERS + " characters in a row hold no data");
    }

    /** Notes a line with data. */
    public void renew() {
        skipped = 0;
    }
}
