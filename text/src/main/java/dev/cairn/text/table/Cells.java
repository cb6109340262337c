package dev.cairn.text.table;

import dev.cairn.text.number.Decimals;
import java.util.List;
import java.util.regex.Pattern;

/** Tells data from the words round it. A line may be passed over only if these say that it cannot be data. */
public final class Cells {
    private static final Pattern MISSING =
            Pattern.compile("(?i)[-+]?(nan|inf|infinity)|n/?a|null|none|#[a-z/0]+[!?]|#n/a|-|\\?");
    private static final Pattern SHUT = Pattern.compile("(?i)closed|blocked");
    private static final Pattern MISTYPED = Pattern.compile("[lIOo]\\d+");
    private static final Pattern SHUT_AFTER_DIGIT = Pattern.compile("(?i)\\d\\W{0,9}(closed|blocked)");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private Cells() {}

    /** A number, or the word that stands for no way through. */
    public static boolean isValue(String cell) {
        return Decimals.isNumber(cell) || isClosed(cell);
    }

    public static boolean isClosed(String cell) {
        return SHUT.matcher(cell).matches();
    }

    /** A value, or what a slip of the finger or a failed formula makes of one. */
    public static boolean mayBeValue(String cell) {
        if (cell.isEmpty()) return false;
        return isValue(cell)
                || MISSING.matcher(cell).matches()
                || Character.isDigit(cell.charAt(0))
                || MISTYPED.matcher(cell).matches()
                || 2 * cell.chars().filter(Character::isDigit).count() > cell.length();
    }

    /** Whether a line holds a row of so many values, whatever stands between them or after them. */
    static boolean mayHoldRow(String line, int values) {
        return SHUT_AFTER_DIGIT.matcher(line).find()
                || (DIGITS.matcher(line.stripLeading().replaceFirst("^[-+\"(\\[]+", ""))
                                .lookingAt()
                        && DIGITS.matcher(line).results().limit(values).count() == values);
    }

    public static boolean areMostlyValues(List<String> cells) {
        return 2 * cells.stream().filter(Cells::isValue).count() > cells.size();
    }

    /** A line that begins with a hash or two slashes, other than a spreadsheet's error. */
    public static boolean isComment(String line) {
        String text = line.stripLeading();
        return text.startsWith("//")
                || (text.startsWith("#")
                        && !MISSING.matcher(text.split("[\\s,;]", 2)[0]).matches());
    }

    public static List<String> withoutEmptyEnd(List<String> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) size--;
        return cells.subList(0, size);
    }
}
