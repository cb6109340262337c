package dev.cairn.builder.internal.input.image;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.GridRows;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.ByteInput;
import dev.cairn.text.number.GridSize;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** Reads Netpbm's bitmaps, grey maps and colour maps, binary or plain, which ImageIO does not. */
final class NetpbmReader {
    private static final int LONGEST_GAP = 1 << 16;

    private final BufferedInputStream in;
    private final String name;
    private final boolean isPlain;
    private final boolean isBitmap;
    private final int channels;
    private int white = 1;

    /** The byte that ended the last number. */
    private int after;

    static boolean begins(String head) {
        return head.matches("(?s)P[25]\\s.*|P[1-6]\\s*(#|\\s\\d).*");
    }

    NetpbmReader(BufferedInputStream in, String name) throws IOException {
        this.in = in;
        this.name = name;
        int kind = in.readNBytes(2)[1] - '1';
        isPlain = kind < 3;
        isBitmap = kind % 3 == 0;
        channels = kind % 3 == 2 ? 3 : 1;
    }

    CellGrid read(Images.Shading shading, Consumer<String> notices) throws IOException {
        int width = number("width", GridSize.MAX_SIDE);
        int height = number("height", GridSize.MAX_SIDE);
        if (!isBitmap) white = number("greatest value", 0xFFFF);
        if (white == 0) throw new BadInput(name, "its greatest value is 0");
        GridRows.requireRoom(width, height, name);
        boolean mayBeSavedAsText = after == '\r' && ByteInput.startsWith(in, '\n');

        GridRows rows = new GridRows(width);
        byte[] row = new byte[width];
        while (rows.height() < height) {
            ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(isPlain ? 0 : rowBytes(width)));
            if (!isPlain && bytes.limit() < rowBytes(width))
                throw new BadInput(name, "the image ends after " + rows.height() + " of its " + height + " rows");
            for (int x = 0; x < width; x++) row[x] = (byte) cost(bytes, x, shading);
            rows.add(row);
        }
        checkEnd(mayBeSavedAsText, notices);
        return rows.toGrid();
    }

    private int rowBytes(int width) {
        return isBitmap ? (width + Byte.SIZE - 1) / Byte.SIZE : width * channels * (white > 0xFF ? 2 : 1);
    }

    private int cost(ByteBuffer bytes, int x, Images.Shading shading) throws IOException {
        double first = sample(bytes, x);
        if (channels == 1) return shading.cost(first / white, first / white, 1);
        double green = sample(bytes, x);
        double blue = sample(bytes, x);
        return shading.cost(
                (first + green + blue) / (channels * white),
                Images.luma(first / white, green / white, blue / white),
                1);
    }

    /** In a bitmap 1 is black, and a plain one needs no space between its pixels. */
    private int sample(ByteBuffer bytes, int x) throws IOException {
        if (isBitmap && !isPlain) return ~bytes.get(x / Byte.SIZE) >> Byte.SIZE - 1 - x % Byte.SIZE & 1;
        if (isBitmap) return 1 - checked(pastGap() - '0', "pixel", 1);
        return isPlain
                ? number("pixel", white)
                : checked(white > 0xFF ? bytes.getChar() : bytes.get() & 0xFF, "pixel", white);
    }

    /** Pixels that are left over mean that all the others may have been read in the wrong places. */
    private void checkEnd(boolean mayBeSavedAsText, Consumer<String> notices) throws IOException {
        if (!isPlain && mayBeSavedAsText && ByteInput.peek(in, 1).length > 0)
            throw new BadInput(
                    name,
                    "the image was saved with Windows line ends, which shift its pixels; copy it again as binary");
        int next = pastGap();
        if (next == 'P') notices.accept(name + ": passed over all images but the first");
        else if (next >= 0) throw new BadInput(name, "the image has more pixels than its header says");
    }

    /** The next byte that is neither space nor in a comment. */
    private int pastGap() throws IOException {
        int next = in.read();
        boolean inComment = after == '#';
        for (int gap = 0;
                next >= 0 && gap < LONGEST_GAP && (inComment || next == '#' || Character.isWhitespace(next));
                gap++) {
            inComment = (inComment || next == '#') && next != '\n' && next != '\r';
            next = in.read();
        }
        after = next;
        return next;
    }

    /** It takes the one byte after the number too. */
    private int number(String what, int most) throws IOException {
        long value = 0;
        int digits = 0;
        for (pastGap(); after >= '0' && after <= '9' && ++digits < 12; after = in.read())
            value = 10 * value + after - '0';
        boolean isWhole = digits > 0 && (after < 0 || after == '#' || Character.isWhitespace(after));
        return checked(isWhole ? value : -1, what, most);
    }

    private int checked(long value, String what, int most) throws BadInput {
        if (value >= 0 && value <= most) return (int) value;
        throw new BadInput(name, "the image is damaged or cut short: a " + what + " from 0 to " + most + " is missing");
    }
}
