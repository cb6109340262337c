package dev.cairn.text.answer;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from taking a user's text for a formula, by an apostrophe before it. */
public final class Formulas {
    /** Matches at the start of such a text, but not at that of a number with a sign. */
    public static final String START =
            "^(?![-+]?[\\d.,]+(?:[eE][-+]?\\d+)?\\z)(?=[\\s\\p{Z}\\p{C}]*[-+=@\uFF0B\uFF0D\uFF1D\uFF20])";

    private static final Pattern PATTERN = Pattern.compile(START);

    private Formulas() {}

    public static String defused(String text) {
        return PATTERN.matcher(text).lookingAt() ? "'" + text : text;
    }
}
