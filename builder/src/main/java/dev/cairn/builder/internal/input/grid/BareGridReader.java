package dev.cairn.builder.internal.input.grid;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.GridRows;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.SkipLimit;
import dev.cairn.text.io.Words;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reads a grid with no header: rows of characters, or a table of 0 for open and 1 for blocked. A title may stand above. */
public final class BareGridReader {
    private static final int LONGEST_TITLE = 5;

    private BareGridReader() {}

    private interface Cells {
        /** The characters of a line's cells. */
        String of(String line) throws BadInput;
    }

    public static CellGrid characters(Lines lines, Terrain terrain) throws IOException {
        return read(
                lines,
                terrain,
                line -> line,
                line -> 2
                                * line.chars()
                                        .filter(c -> c != ' ' && !terrain.knows((char) c))
                                        .count()
                        > line.replace(" ", "").length());
    }

    public static CellGrid numbers(Lines lines, Terrain terrain) throws IOException {
        Terrain digits = new Terrain(Map.of('0', 1, '1', CellGrid.BLOCKED)).with(terrain.changes());
        return read(lines, digits, line -> digits(line, lines, digits), BareGridReader::isMostlyWords);
    }

    /** A row with one spoilt cell is no title, and passing over it would shift the map. */
    private static boolean isMostlyWords(String line) {
        List<String> fields = Words.of(line.replaceAll("[,;]", " "));
        return 2 * fields.stream().filter(field -> field.matches("\"?\\d.*")).count() < fields.size();
    }

    private static String digits(String line, Lines lines, Terrain terrain) throws BadInput {
        StringBuilder row = new StringBuilder();
        for (String field : line.strip().replaceFirst("[,;\\s]+$", "").split("\\s*[,;]\\s*|\\s+", -1)) {
            String digit = field.length() == 1 ? field : field.replaceAll("\"|\\.0+(?=\"?$)", "");
            if (digit.length() == 1 && terrain.knows(digit.charAt(0))) row.append(digit);
            else if (line.chars().anyMatch(Character::isLetterOrDigit))
                throw lines.error(
                        "the cell at x = " + row.length() + " is " + BadInput.quote(field) + ", but must be 0 or 1");
        }
        return row.toString();
    }

    private static CellGrid read(Lines lines, Terrain terrain, Cells cells, Predicate<String> isTitle)
            throws IOException {
        SkipLimit skips = new SkipLimit(lines);
        GridRows rows = null;
        byte[] row = new byte[0];
        int titles = 0;
        for (String line; (line = lines.next()) != null; ) {
            String text = rows == null && isTitle.test(line) && titles++ < LONGEST_TITLE ? "" : cells.of(line);
            if (text.isEmpty() || (text.isBlank() && text.length() < row.length)) {
                skips.skip(line);
                continue;
            }
            if (rows == null) {
                row = new byte[text.length()];
                rows = new GridRows(row.length);
            }
            if (text.length() < row.length || !text.substring(row.length).isBlank())
                throw lines.error("the row has " + text.length() + " cells, but the first has " + row.length);
            GridRows.requireRoom(row.length, rows.height() + 1L, lines.where());
            terrain.translate(text, row, lines);
            rows.add(row);
            skips.renew();
        }
        if (rows == null)
            throw lines.error(titles == 0 ? "the file is empty" : "this is no map in any format that Cairn reads");
        return rows.toGrid();
    }
}
