package dev.cairn.builder.internal.input.grid;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.Hint;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.ChosenColumns;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.table.Cells;
import dev.cairn.text.table.Numbering;
import dev.cairn.text.table.Separator;
import dev.cairn.text.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a table with a number for each cell, as spreadsheets, numpy and pandas write it. */
public final class NumberGridReader {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+([.,]\\d+)?([eE][-+]?\\d+)?|[01]\\.");
    private static final Pattern BRACKETS = Pattern.compile("^\\s*(array\\()?\\[+|]+\\)?,?\\s*$");

    private static final int MOST_COLUMNS_OF_ARCS = 5;

    private final Lines lines;
    private final Terrain terrain;

    /** What the first column holds. */
    private RowLabels labels = RowLabels.NONE;

    private long headerLine;

    /** Whether the user has said what 0 is. If not, Tiled's first tile would be open ground. */
    private final boolean knowsZero;

    private boolean hasMinusOne;
    private long firstZero;
    private long firstTile;

    private enum RowLabels {
        NONE,
        ANY,
        /** Under a header of numbers, only row numbers prove that it is no row with an empty cell. */
        ROW_NUMBERS
    }

    private NumberGridReader(Lines lines, Terrain terrain) {
        this.lines = lines;
        knowsZero = terrain.changes().containsKey("0");
        this.terrain = terrain.forNumbers();
    }

    public static CellGrid read(Lines lines, Terrain terrain) throws IOException {
        NumberGridReader reader = new NumberGridReader(lines, terrain);
        return reader.readRows(reader.readPreamble());
    }

    /** Whether a line is a row of such a table, rather than of characters or of digits alone. */
    public static boolean isRow(String line) {
        List<String> cells = cells(line);
        if (cells.size() == 1 && line.strip().equals(cells.get(0)) && !line.matches("\\s*[01]\\.0+([eE]\\+?0+)?\\s*"))
            return false;
        return areMostlyNumbers(cells);
    }

    private static boolean areMostlyNumbers(List<String> cells) {
        return 2
                        * cells.stream()
                                .filter(cell -> NUMBER.matcher(cell).matches() || Terrain.isTruth(cell))
                                .count()
                > cells.size();
    }

    /** Each line has its own separator, and may stand in the brackets of a printed array. */
    private static List<String> cells(String line) {
        String text = line.contains("[") ? BRACKETS.matcher(line).replaceAll("") : line;
        Separator separator = Separator.SPACES;
        if (text.contains(";")) separator = Separator.SEMICOLON;
        else if (text.contains("\t") && !text.strip().contains(" ") && !text.contains(",\t")) separator = Separator.TAB;
        else if (text.contains(",")) separator = Separator.COMMA;
        return Cells.withoutEmptyEnd(separator.split(text));
    }

    /** Leaves the lines at the first row, and returns how many cells it has. */
    private int readPreamble() throws IOException {
        List<Lines.Line> above = new ArrayList<>();
        for (String line; above.size() < Table.MOST_TITLE_LINES && (line = lines.nextFilled()) != null; ) {
            List<String> cells = cells(line);
            if (line.startsWith("# ")
                    || !areMostlyNumbers(cells)
                    || (above.stream().noneMatch(this::numbersColumns) && numbersColumns(lines.mark(line)))) {
                above.add(lines.mark(line));
                continue;
            }
            lines.unread(line);
            if (line.stripTrailing().matches(".*[,;]") && !line.contains("["))
                lines.notice("the empty cells at the end of the rows are not read as cells");
            for (int i = 0; i < above.size(); i++) passOver(above.get(i), cells.size(), i == above.size() - 1);
            return cells.size() - (labels == RowLabels.NONE ? 0 : 1);
        }
        if (!above.isEmpty()) requireCells(above.get(0));
        throw lines.error("this is no map in any format that Cairn reads");
    }

    /** Whether a line is 0, 1, 2 and so on, after an empty cell or with a number that has no meaning as a cell. */
    private boolean numbersColumns(Lines.Line line) {
        List<String> cells = cells(line.text());
        Numbering numbering = Numbering.of(cells);
        return numbering.isOfBareNumbers()
                && (numbering.hasIndex()
                        || !(terrain.isOfTiles() || terrain.changes().keySet().containsAll(cells)));
    }

    /** A line as wide as the rows is a row, unless it gives each column a name of its own. */
    private void passOver(Lines.Line line, int width, boolean isLast) throws BadInput {
        List<String> cells = cells(line.text());
        boolean isNumbered = numbersColumns(line);
        if (isNumbered && (!isLast || cells.size() != width)) requireCells(line);
        if (cells.size() == width && !line.text().startsWith("# ")) {
            if (!isNumbered
                    && !Numbering.of(cells).isOfMadeUpNames()
                    && (cells.stream().anyMatch(Cells::mayBeValue)
                            || Set.copyOf(cells).size() < width
                            || cells.stream().allMatch(cell -> cell.length() == 1 && terrain.knows(cell.charAt(0))))) {
                requireCells(line);
                throw lines.error(
                        line.number(), "this line could be a title or a row; delete it, or write its cells as numbers");
            }
            if (isLast && Numbering.of(cells).hasIndex() && width > 1) {
                labels = isNumbered ? RowLabels.ROW_NUMBERS : RowLabels.ANY;
                headerLine = line.number();
                lines.notice(headerLine, "this line and the first column are read as labels, not as cells");
                return;
            }
        }
        lines.passOver(line);
    }

    private void requireCells(Lines.Line line) throws BadInput {
        List<String> cells = cells(line.text());
        for (int x = 0; x < cells.size(); x++) terrain.costOf(cells.get(x), x, lines.where(line.number()));
    }

    private CellGrid readRows(int width) throws IOException {
        BareRows rows = new BareRows(lines, width);
        int first = labels == RowLabels.NONE ? 0 : 1;
        long emptyRow = 0;
        long label = -1;
        for (String line; (line = lines.next()) != null; ) {
            List<String> cells = line.startsWith("# ") ? List.of() : cells(line);
            if (cells.isEmpty()) {
                if (line.startsWith("# ")) lines.passOver(lines.mark(line));
                else if (emptyRow == 0 && (!line.isBlank() || line.contains("\t"))) emptyRow = lines.number();
                rows.skip(line);
                continue;
            }
            if (emptyRow > 0)
                throw lines.error(
                        emptyRow, "the cells of this row are empty; fill them, or delete the line if it is no row");
            if (labels == RowLabels.ROW_NUMBERS) label = rowNumber(cells.get(0), label);
            byte[] row = rows.next(cells.size() - first);
            translate(cells.subList(first, cells.size()), row);
            rows.add();
        }
        if (emptyRow > 0) lines.notice(emptyRow, "the rows of empty cells from here on are not read");
        if (hasMinusOne && firstZero > 0 && !knowsZero)
            lines.notice(
                    firstZero,
                    "0 is read as open ground; if this is Tiled's CSV, where 0 is a tile, give it the cost 0");
        if (firstTile > 0)
            lines.notice(
                    firstTile,
                    "as -1 is open and 0 is blocked, the numbers with no cost are read as Tiled's tiles, and are walls");
        return rows.toGrid();
    }

    private void translate(List<String> cells, byte[] row) throws BadInput {
        String where = lines.where();
        try {
            for (int x = 0; x < row.length; x++) row[x] = (byte) terrain.costOf(cells.get(x), x, where);
        } catch (BadInput e) {
            throw withOtherReadings(e, cells);
        }
        if (!terrain.opensMinusOne()) return;
        hasMinusOne |= cells.stream().anyMatch(cell -> is(cell, -1));
        if (firstZero == 0 && cells.stream().anyMatch(cell -> is(cell, 0))) firstZero = lines.number();
        if (firstTile == 0 && terrain.isOfTiles() && cells.stream().anyMatch(this::hasNoCost))
            firstTile = lines.number();
    }

    private static boolean is(String cell, int number) {
        return isWhole(cell) && Decimals.parseWhole(cell) == number;
    }

    private static boolean isWhole(String cell) {
        return Decimals.isNumber(cell)
                && !cell.contains(",")
                && Decimals.parseExact(cell).scale() <= 0;
    }

    private boolean hasNoCost(String cell) {
        return isWhole(cell) && !terrain.changes().containsKey(String.valueOf(Decimals.parseWhole(cell)));
    }

    /** A row that is no grid's by the usual meanings may be one of Tiled's, or an arc. */
    private BadInput withOtherReadings(BadInput fault, List<String> cells) {
        boolean mayBeArc = cells.size() >= 2
                && cells.size() <= MOST_COLUMNS_OF_ARCS
                && cells.stream().limit(2).allMatch(cell -> isWhole(cell) && !cell.startsWith("-"));
        if (!terrain.changes().containsKey("-1")
                && fault.hint().isPresent()
                && cells.stream().anyMatch(cell -> is(cell, -1)))
            return fault.saying(
                    "; but in Tiled's CSV -1 is empty and 0 is a tile, so for that give both a cost",
                    Setting.COST.suchAs("-1=1,0=0"));
        if (!mayBeArc) return fault;
        Hint arcs = Setting.COLUMNS.suchAs(cells.size() == 2 ? "from=1,to=2" : ChosenColumns.EXAMPLE);
        return fault.saying(
                Hint.OR + "this is an edge list with no header, name its columns",
                fault.hint().map(first -> first.or(arcs)).orElse(arcs));
    }

    private long rowNumber(String cell, long before) throws BadInput {
        if (cell.equals(String.valueOf(before + 1))) return before + 1;
        if (before < 0 && cell.equals("1")) return 1;
        throw lines.error(
                headerLine,
                "the first cell is empty, as above a column of row numbers, but line " + lines.number()
                        + " begins with " + BadInput.quote(cell));
    }
}
