package dev.cairn.text.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the names of a header say only together. */
final class HeaderNames {
    private static final Pattern R = letter('r');
    private static final Pattern C = letter('c');

    private HeaderNames() {}

    static List<ColumnName> namesOf(List<String> cells) {
        if (Numbering.of(cells).isOfMadeUpNames())
            return cells.stream().map(ColumnName::mute).toList();
        boolean hasRowAndColumn =
                Stream.of(R, C).allMatch(letter -> cells.stream().anyMatch(letter.asPredicate()));
        return cells.stream()
                .map(cell -> ColumnName.of(cell, hasRowAndColumn ? spelledOut(cell) : cell))
                .toList();
    }

    /** In {@code start_r} and {@code c2}, but not in {@code a,b,c}, which has no r. */
    private static String spelledOut(String cell) {
        return C.matcher(R.matcher(cell).replaceAll("row")).replaceAll("col");
    }

    private static Pattern letter(char letter) {
        return Pattern.compile("(?i)(?<!\\p{L})" + letter + "(?!\\p{L})");
    }
}
