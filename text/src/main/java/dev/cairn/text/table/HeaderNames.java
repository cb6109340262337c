package dev.cairn.text.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the names of a header say only together. */
public final class HeaderNames {
    private static final Pattern NUMBERED = Pattern.compile("(\\p{L}+[-_ .]?)(\\d{1,8})");
    private static final Pattern R = letter('r');
    private static final Pattern C = letter('c');

    private HeaderNames() {}

    static List<ColumnName> namesOf(List<String> cells) {
        if (isNumbered(cells)) return cells.stream().map(ColumnName::mute).toList();
        boolean hasRowAndColumn =
                Stream.of(R, C).allMatch(letter -> cells.stream().anyMatch(letter.asPredicate()));
        return cells.stream()
                .map(cell -> ColumnName.of(cell, hasRowAndColumn ? spelledOut(cell) : cell))
                .toList();
    }

    /** Whether a program made the names up, as {@code V1, V2, V3} or {@code Column1, Column2}. The first may be empty. */
    public static boolean isNumbered(List<String> cells) {
        List<String> names = cells.subList(!cells.isEmpty() && cells.get(0).isEmpty() ? 1 : 0, cells.size());
        Matcher first = NUMBERED.matcher(names.size() > 1 ? names.get(0) : "");
        if (!first.matches()) return false;
        String stem = first.group(1);
        int start = Integer.parseInt(first.group(2));
        Quantity quantity = ColumnName.of(stem).quantity();
        return start <= 1
                && (quantity == null || quantity == Quantity.X || quantity == Quantity.COLUMN)
                && IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals(stem + (start + i)));
    }

    /** In {@code start_r} and {@code c2}, but not in {@code a,b,c}, which has no r. */
    private static String spelledOut(String cell) {
        return C.matcher(R.matcher(cell).replaceAll("row")).replaceAll("col");
    }

    private static Pattern letter(char letter) {
        return Pattern.compile("(?i)(?<!\\p{L})" + letter + "(?!\\p{L})");
    }
}
