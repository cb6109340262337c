package dev.cairn.builder.internal.input.tiled;

import dev.cairn.builder.internal.input.document.Zstandard;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.number.GridSize;
import dev.cairn.text.number.Values;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/**
 * A rectangle of a layer's tiles, as the file has them. A layer of an infinite map has many, and any other is one as large as its map.
 * An {@link IllegalArgumentException} is a fault of the input.
 */
final class Chunk {
    final StringBuilder text = new StringBuilder();
    final IntArrayList tiles = new IntArrayList();
    long x;
    long y;
    long width;
    long height;

    /** Takes one of its attributes. */
    void set(String key, String value) {
        switch (key) {
            case "x" -> x = Values.integer(value, "the x of a chunk", Integer.MIN_VALUE, Integer.MAX_VALUE);
            case "y" -> y = Values.integer(value, "the y of a chunk", Integer.MIN_VALUE, Integer.MAX_VALUE);
            case "width" -> width = Values.integer(value, "the width of a chunk", 1, GridSize.MAX_SIDE);
            case "height" -> height = Values.integer(value, "the height of a chunk", 1, GridSize.MAX_SIDE);
            default -> {}
        }
    }

    boolean isEmpty() {
        return text.isEmpty() && tiles.isEmpty();
    }

    void clear() {
        text.setLength(0);
        text.trimToSize();
        tiles.clear();
        tiles.trim();
    }

    void addTile(String number) {
        long tile = Decimals.parseWhole(number);
        if (tile >>> Integer.SIZE != 0)
            throw new IllegalArgumentException("the tile " + BadInput.quote(number) + " is out of range");
        tiles.add((int) tile);
    }

    /** Turns its text, if it has any, into tiles. It stops soon after so many. */
    void decode(String encoding, String compression, int count) throws IOException {
        switch (encoding) {
            case "", "csv" -> decodeCsv(count);
            case "base64" -> decodeBase64(compression, count);
            default -> throw new IllegalArgumentException("the encoding " + BadInput.quote(encoding) + " is unknown");
        }
    }

    private void decodeCsv(int count) {
        for (int start = 0, end; start < text.length() && tiles.size() <= count; start = end + 1) {
            end = text.indexOf(",", start);
            if (end < 0) end = text.length();
            String number = text.substring(start, end).strip();
            if (!number.isEmpty() || end < text.length()) addTile(number);
        }
    }

    private void decodeBase64(String compression, int count) throws IOException {
        byte[] bytes = Base64.getDecoder().decode(text.toString().replaceAll("\\s+", ""));
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(unpacked(bytes, compression, count)))) {
            while (tiles.size() < count) tiles.add(Integer.reverseBytes(in.readInt()));
            if (in.read() >= 0) tiles.add(0);
        }
    }

    private static InputStream unpacked(byte[] bytes, String compression, int count) throws IOException {
        return switch (compression) {
            case "" -> new ByteArrayInputStream(bytes);
            case "gzip" -> new GZIPInputStream(new ByteArrayInputStream(bytes));
            case "zlib" -> new InflaterInputStream(new ByteArrayInputStream(bytes));
            case "zstd" -> {
                if (count > Integer.MAX_VALUE / Long.BYTES)
                    throw new IllegalArgumentException("the layer is too large for Zstandard; save it with zlib");
                yield new ByteArrayInputStream(Zstandard.unpack(bytes, count * Integer.BYTES));
            }
            default ->
                throw new IllegalArgumentException("the layer is packed with " + BadInput.quote(compression)
                        + "; save the map with the layer format CSV, gzip, zlib or Zstandard");
        };
    }
}
