package dev.cairn.text.table;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.SkipLimit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table with some wanted columns. Its fields are set apart by any {@link Separator}. With a header,
 * which may stand under a title, the columns come in any order and others may join them. With none,
 * it has exactly the wanted ones.
 */
public final class Table {
    private static final int LONGEST_TITLE = 20;
    private static final int LONGEST_QUOTED_ROW = 1 << 16;

    private final Lines lines;
    private final Separator separator;
    private final List<String> names;
    private final int[] wanted;
    private final int[] others;

    /** A row's wanted fields in the order they were asked for, and its other fields as they came. */
    public record Row(List<String> fields, List<String> extras) {}

    private Table(Lines lines, Separator separator, List<String> names, int[] wanted) {
        this.lines = lines;
        this.separator = separator;
        this.names = names;
        this.wanted = wanted;
        others = IntStream.range(0, names.size())
                .filter(column -> IntStream.of(wanted).noneMatch(one -> one == column))
                .toArray();
    }

    /** Reads up to the first row. */
    public static Table open(Lines lines, List<String> columns) throws IOException {
        BadInput nothingFits = null;
        for (int i = 0; i < LONGEST_TITLE; i++) {
            String line = lines.nextFilled();
            if (line == null) break;
            Table table = recognise(line, lines, columns);
            if (table != null) return table;
            if (nothingFits == null) nothingFits = lines.error(needs(columns));
        }
        if (nothingFits != null) throw nothingFits;
        return headless(lines, Separator.TAB, columns);
    }

    private static String needs(List<String> columns) {
        return "the table needs the columns " + String.join(" ", columns) + ", under a header or alone in that order";
    }

    private static Table headless(Lines lines, Separator separator, List<String> columns) {
        return new Table(
                lines, separator, columns, IntStream.range(0, columns.size()).toArray());
    }

    private static @Nullable Table recognise(String line, Lines lines, List<String> columns) throws BadInput {
        List<String> keys = columns.stream().map(Table::key).toList();
        int numbers = 0;
        int fieldCount = 0;
        for (Separator separator : Separator.values()) {
            List<String> fields = separator.split(line);
            if (fields == null) continue;
            List<String> found = fields.stream().map(Table::key).toList();
            if (found.containsAll(keys)) {
                for (String key : keys) {
                    if (found.indexOf(key) != found.lastIndexOf(key))
                        throw lines.error("the header names " + fields.get(found.indexOf(key)) + " twice");
                }
                return new Table(
                        lines,
                        separator,
                        fields,
                        keys.stream().mapToInt(found::indexOf).toArray());
            }
            List<String> filled = withoutEmptyEnd(fields);
            int count = (int) filled.stream()
                    .filter(field -> field.matches("[-+]?([\\d.]+|\\d+,\\d+)([eE][-+]?\\d+)?"))
                    .count();
            if (filled.size() == columns.size() && 2 * count > filled.size()) {
                lines.unread(line);
                return headless(lines, separator, columns);
            }
            if (count > numbers) fieldCount = filled.size();
            numbers = Math.max(numbers, count);
        }
        // A line of numbers is a row and not a title, so passing over it would lose it.
        if (2 * numbers > fieldCount) throw lines.error("the row has " + fieldCount + " fields, but " + needs(columns));
        return null;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ./]", "");
    }

    private static List<String> withoutEmptyEnd(List<String> fields) {
        int size = fields.size();
        while (size > 0 && fields.get(size - 1).isEmpty()) size--;
        return fields.subList(0, size);
    }

    /** The names of the columns that were not asked for. */
    public List<String> extraNames() {
        return pick(names, others);
    }

    /** The next row that has something in it, or null at the end. */
    public @Nullable Row next() throws IOException {
        SkipLimit skips = new SkipLimit(lines);
        for (String line; (line = lines.next()) != null; skips.skip(line)) {
            List<String> fields = withoutEmptyEnd(split(line));
            if (fields.isEmpty()) continue;
            if (fields.size() > names.size())
                throw lines.error(
                        "the row has " + fields.size() + " fields, but the table has " + names.size() + " columns");
            List<String> picked = pick(fields, wanted);
            int missing = picked.indexOf("");
            if (missing >= 0) throw lines.error("the row has no " + names.get(wanted[missing]));
            return new Row(picked, pick(fields, others));
        }
        return null;
    }

    private List<String> split(String firstLine) throws IOException {
        List<String> fields = separator.split(firstLine);
        if (fields != null) return fields;
        BadInput unclosed = lines.error("a quoted field is never closed");
        StringBuilder row = new StringBuilder(firstLine);
        while (fields == null) {
            String more = lines.next();
            if (more == null || row.length() > LONGEST_QUOTED_ROW) throw unclosed;
            row.append('\n').append(more);
            if (more.contains("\"")) fields = separator.split(row.toString());
        }
        return fields;
    }

    private static List<String> pick(List<String> fields, int[] columns) {
        List<String> picked = new ArrayList<>(columns.length);
        for (int column : columns) picked.add(column < fields.size() ? fields.get(column) : "");
        return picked;
    }
}
