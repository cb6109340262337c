package dev.cairn.builder.internal.input.grid;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.GridRows;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.SkipLimit;
import dev.cairn.text.io.Words;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Reads a map in the format of the Moving AI benchmarks: a header of keys and values, {@code map}, then rows. */
public final class MovingAiReader {
    private static final int LONGEST_HEADER = 100;

    private final Lines lines;
    private final Terrain terrain;
    private int width;
    private int height;

    private MovingAiReader(Lines lines, Terrain terrain) {
        this.lines = lines;
        this.terrain = terrain;
    }

    public static CellGrid read(Lines lines, Terrain terrain) throws IOException {
        MovingAiReader reader = new MovingAiReader(lines, terrain);
        reader.readHeader();
        return reader.readRows();
    }

    private void readHeader() throws IOException {
        for (int i = 0; i < LONGEST_HEADER; i++) {
            String line = lines.nextFilled();
            if (line == null && i == 0) throw lines.error("the file is empty");
            if (line == null) break;
            List<String> words = Words.of(line.toLowerCase(Locale.ROOT));
            if (words.equals(List.of("map"))) {
                checkSize();
                return;
            }
            String key = words.size() == 2 ? words.get(0) : "";
            switch (key) {
                case "width" -> width = side(words, width);
                case "height" -> height = side(words, height);
                case "type" -> {}
                default -> lines.passOver(lines.mark(line));
            }
        }
        throw lines.error("not a map: it needs the lines 'height N', 'width N' and 'map' before its rows");
    }

    private int side(List<String> words, int earlier) throws BadInput {
        int side = (int) lines.integer(words.get(1), "the " + words.get(0), 1, GridShape.MAX_SIDE);
        if (earlier != 0 && earlier != side) throw lines.error("the header gives a second, different " + words.get(0));
        return side;
    }

    private void checkSize() throws BadInput {
        if (width == 0 || height == 0) throw lines.error("the header gives no " + (width == 0 ? "width" : "height"));
        GridRows.requireRoom(width, height, lines.where());
    }

    private CellGrid readRows() throws IOException {
        GridRows rows = new GridRows(width);
        byte[] row = new byte[width];
        SkipLimit skips = new SkipLimit(lines);
        while (rows.height() < height) {
            String line = lines.next();
            if (line == null) {
                throw lines.error(
                        "the map ends after " + rows.height() + " rows, but the header says height " + height);
            }
            if (line.length() < width && line.isBlank()) {
                skips.skip(line);
                continue;
            }
            if (line.length() < width || !line.substring(width).isBlank()) {
                throw lines.error("the row has " + line.length() + " cells, but the header says width " + width);
            }
            terrain.translate(line, row, lines.where());
            rows.add(row);
            skips.renew();
        }
        if (lines.nextFilled() != null) throw lines.error("the map goes on, but the header says height " + height);
        return rows.toGrid();
    }
}
