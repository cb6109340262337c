package dev.cairn.builder.internal.input.image;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.GridRows;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.text.error.BadInput;
import java.io.IOException;
import java.io.InputStream;

/** Reads Netpbm's grey maps, binary or plain, which ImageIO does not. */
final class NetpbmReader {
    private static final int LONGEST_GAP = 1 << 16;

    private final InputStream in;
    private final String name;

    NetpbmReader(InputStream in, String name) {
        this.in = in;
        this.name = name;
    }

    CellGrid read(Images.Shading shading) throws IOException {
        boolean isPlain = in.readNBytes(2)[1] == '2';
        int width = number("width", GridShape.MAX_SIDE);
        int height = number("height", GridShape.MAX_SIDE);
        int white = number("greatest value", 0xFFFF);
        if (white == 0) throw new BadInput(name, "its greatest value is 0");
        GridRows.requireRoom(width, height, name);
        GridRows rows = new GridRows(width);
        byte[] row = new byte[width];
        int depth = white > 0xFF ? 2 : 1;
        while (rows.height() < height) {
            byte[] bytes = isPlain ? row : in.readNBytes(depth * width);
            if (bytes.length < (isPlain ? 0 : depth * width))
                throw new BadInput(name, "the image ends after " + rows.height() + " of its " + height + " rows");
            for (int x = 0; x < width; x++) {
                int value = isPlain
                        ? number("pixel", white)
                        : depth == 1 ? bytes[x] & 0xFF : (bytes[2 * x] & 0xFF) << Byte.SIZE | bytes[2 * x + 1] & 0xFF;
                row[x] = (byte) shading.cost(Math.min(1, (double) value / white), 1);
            }
            rows.add(row);
        }
        return rows.toGrid();
    }

    /** Passes over space and comments, and takes the one character after the number too. */
    private int number(String what, int most) throws IOException {
        int next = in.read();
        boolean inComment = false;
        for (int gap = 0;
                next >= 0 && gap < LONGEST_GAP && (inComment || next == '#' || Character.isWhitespace(next));
                gap++) {
            inComment = (inComment || next == '#') && next != '\n' && next != '\r';
            next = in.read();
        }
        long value = 0;
        int digits = 0;
        for (; next >= '0' && next <= '9' && ++digits < 12; next = in.read()) value = 10 * value + next - '0';
        if (digits == 0 || value > most)
            throw new BadInput(
                    name, "the image is damaged or cut short: a " + what + " from 0 to " + most + " is missing");
        return (int) value;
    }
}
