package dev.cairn.text.table;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.SkipLimit;
import dev.cairn.text.number.Decimals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one reader of tables. Their cells are set apart by any {@link Separator}. Under a header the wanted fields come
 * in any order, and other columns may join them. With none, a table has exactly the wanted ones.
 */
public final class Table {
    /** The lines that may stand above the data of any table or grid of numbers. */
    public static final int MOST_TITLE_LINES = 20;

    private static final int LONGEST_QUOTED_ROW = 1 << 16;
    private static final int MOST_QUOTED_LINES = 256;

    private final Lines lines;
    private final List<Field> fields;
    private final Layout layout;
    private final int width;
    private final int[] others;
    private final boolean takesComments;
    private boolean hasCutRows;

    /** A row's wanted fields in the order they were asked for, and its other cells as they came. An optional field may be empty. */
    public record Row(List<String> fields, List<String> extras) {}

    private Table(Lines lines, List<Field> fields, Layout layout) throws IOException {
        this.lines = lines;
        this.fields = fields;
        this.layout = layout;
        width = width();
        others = IntStream.range(0, width)
                .filter(column -> IntStream.of(layout.columns()).noneMatch(one -> one == column))
                .toArray();
        takesComments = others.length == 0 || others[0] > 0;
        for (Field field : fields) {
            boolean mayBeUnnamed = field.need() == Field.Need.DISPENSABLE
                    && !has(field)
                    && !lines.columns().has(field.name());
            if (mayBeUnnamed
                    && IntStream.of(others)
                            .anyMatch(column ->
                                    column > 0 && layout.names().get(column).isEmpty()))
                throw lines.error(
                        layout.line(), "a column has no name; if it is the " + field.name() + ", call it that");
        }
    }

    /** Reads up to the first row. */
    public static Table open(Lines lines, List<Field> fields) throws IOException {
        return new Table(lines, fields, new Preamble(lines, fields).read());
    }

    /** The same for a reader that has no use for other columns, and so says that it passes them over. */
    public static Table openAlone(Lines lines, List<Field> fields) throws IOException {
        Table table = open(lines, fields);
        table.noticeUnused(column -> false);
        return table;
    }

    /** Says that the other columns are passed over, but for those that a reader has used. */
    void noticeUnused(Predicate<String> isUsed) {
        List<String> unused = extraNames().stream()
                .filter(isUsed.negate())
                .filter(name -> !name.isEmpty())
                .map(BadInput::quote)
                .toList();
        if (!unused.isEmpty())
            lines.notice(
                    layout.line(),
                    "passed over the column" + (unused.size() > 1 ? "s " : " ") + String.join(", ", unused));
    }

    /** The titles and comments above the header. */
    List<String> titles() {
        return layout.titles();
    }

    /** How surely a line is a header for these fields, with the separator that suits it best. */
    public static HeaderGrade grade(String line, List<Field> fields) {
        return Stream.of(Separator.values())
                .map(separator -> ColumnMatch.grade(line, separator, fields))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Separators at the end of a header make columns only as far as the first row fills them. */
    private int width() throws IOException {
        int named = Cells.withoutEmptyEnd(layout.names()).size();
        String first = named == layout.names().size() ? null : lines.nextFilled();
        if (first == null) return named;
        lines.unread(first);
        return Math.max(
                named,
                Math.min(
                        layout.names().size(),
                        Cells.withoutEmptyEnd(layout.separator().split(first)).size()));
    }

    public boolean has(Field optional) {
        return fields.contains(optional) && layout.columns()[fields.indexOf(optional)] != ColumnMatch.ABSENT;
    }

    /** What the header calls a field that the table has, or with no header, nothing. */
    public String nameOf(Field field) {
        return layout.hasHeader() ? layout.names().get(layout.columns()[fields.indexOf(field)]) : "";
    }

    /** The names of the columns that were not asked for. */
    public List<String> extraNames() {
        return pick(layout.names(), others);
    }

    /** Where a column of this name stands among those, however it is spelt, or -1. */
    public int extraNamed(String name) {
        return extraNames().stream().map(ColumnName::keyOf).toList().indexOf(ColumnName.keyOf(name));
    }

    /** The next row that has something in it, or null at the end. */
    public @Nullable Row next() throws IOException {
        SkipLimit skips = new SkipLimit(lines);
        for (String line; (line = lines.next()) != null; skips.skip(line)) {
            if (takesComments && Cells.isComment(line)) {
                lines.passOver(lines.mark(line));
                continue;
            }
            List<String> cells = Cells.withoutEmptyEnd(split(line));
            if (cells.isEmpty()) continue;
            if (cells.size() > width) cut(cells);
            List<String> picked = pick(cells, layout.columns());
            for (int field = 0; field < picked.size(); field++) picked.set(field, checked(picked.get(field), field));
            return new Row(picked, pick(cells, others));
        }
        return null;
    }

    private void cut(List<String> cells) throws BadInput {
        if (layout.hasHeader() || !Field.areOpenEnded(fields))
            throw lines.error("the row has " + cells.size() + " fields, but the table has " + width + " columns");
        String rate = cells.get(width);
        if (!rate.isEmpty() && !Decimals.isNumber(rate))
            throw lines.error("the speed is followed by " + BadInput.quote(rate)
                    + ", but must be in km/h, and alone or before a rate");
        if (!hasCutRows) lines.notice("passed over what follows the speeds, such as OSRM's rates");
        hasCutRows = true;
    }

    /** Beside semicolons a comma is decimal, and so it is a point that may set thousands apart. */
    private String checked(String cell, int field) throws BadInput {
        int column = layout.columns()[field];
        if (cell.isEmpty() && isNeeded(field))
            throw lines.error("the row has no " + BadInput.quote(layout.names().get(column)));
        String value = cell.strip();
        if (layout.separator() != Separator.SEMICOLON) return value;
        if (value.contains(".")
                && Decimals.mayGroupThousands(value)
                && fields.get(field).mayBeThousands())
            throw lines.error(String.valueOf(Decimals.ambiguous(value).getMessage()));
        return value.contains(",") && Decimals.isNumber(value) ? value.replace(',', '.') : value;
    }

    /** A quoted cell may run over several lines, but not over one that is a row by itself, unless the first is not. */
    private List<String> split(String first) throws IOException {
        List<String> cells = layout.separator().splitQuoted(first);
        if (cells != null) return cells;
        List<String> alone = layout.separator().split(first);
        if (first.chars().filter(c -> c == '"').count() % 2 == 0) return alone;

        Lines.Line start = lines.mark(first);
        List<Lines.Line> ahead = new ArrayList<>(List.of(start));
        StringBuilder row = new StringBuilder(first);
        for (String more;
                row.length() <= LONGEST_QUOTED_ROW
                        && ahead.size() <= MOST_QUOTED_LINES
                        && (more = lines.next()) != null; ) {
            ahead.add(lines.mark(more));
            if (isWhole(alone) && isWhole(layout.separator().split(more))) break;
            row.append('\n').append(more);
            if (more.contains("\"") && (cells = layout.separator().splitQuoted(row.toString())) != null) return cells;
        }
        lines.unread(ahead);
        lines.next();
        if (!isWhole(alone)) throw lines.error("a quoted field is never closed");
        lines.notice("a quotation mark is never closed, so it is read as text");
        return alone;
    }

    private boolean isNeeded(int field) {
        return !fields.get(field).isOptional() && layout.columns()[field] != ColumnMatch.ABSENT;
    }

    private boolean isWhole(List<String> cells) {
        List<String> picked = pick(cells, layout.columns());
        return IntStream.range(0, fields.size())
                .allMatch(field -> !isNeeded(field) || Cells.isValue(picked.get(field)));
    }

    private static List<String> pick(List<String> cells, int[] columns) {
        List<String> picked = new ArrayList<>(columns.length);
        for (int column : columns) picked.add(column >= 0 && column < cells.size() ? cells.get(column) : "");
        return picked;
    }
}
