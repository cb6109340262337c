package dev.cairn.text.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A header whose names only count the columns, as programs make them up: {@code V1,V2,V3} or pandas' {@code ,0,1,2}.
 *
 * @param hasIndex whether an unnamed column comes first, for the labels of the rows
 * @param stem what stands before each number
 * @param start the first number, which is 0 or 1; or -1 if the names do not count
 */
public record Numbering(boolean hasIndex, String stem, int start) {
    private static final Pattern FIRST = Pattern.compile("(\\p{L}+[-_ .]?|)([01])");

    public static Numbering of(List<String> cells) {
        boolean hasIndex =
                !cells.isEmpty() && (cells.get(0).isEmpty() || cells.get(0).equals("Unnamed: 0"));
        List<String> names = cells.subList(hasIndex ? 1 : 0, cells.size());
        Matcher first = FIRST.matcher(names.isEmpty() ? "" : names.get(0));
        if (!first.matches()) return new Numbering(hasIndex, "", -1);
        String stem = first.group(1);
        int start = Integer.parseInt(first.group(2));
        boolean counts = (stem.isEmpty() || names.size() > 1)
                && IntStream.range(0, names.size()).allMatch(i -> names.get(i).equals(stem + (start + i)));
        return new Numbering(hasIndex, stem, counts ? start : -1);
    }

    /** Whether they count after a stem that says nothing, so not as {@code node1,node2} does. */
    public boolean isOfMadeUpNames() {
        if (start < 0 || stem.isEmpty()) return false;
        Quantity quantity = ColumnName.of(stem).quantity();
        return quantity == null || quantity == Quantity.X || quantity == Quantity.COLUMN;
    }

    /** Whether they are bare numbers: from 0, or after an index also from 1. */
    public boolean isOfBareNumbers() {
        return stem.isEmpty() && (start == 0 || (start == 1 && hasIndex));
    }
}
