package dev.cairn.builder.internal.input.tiled;

import dev.cairn.builder.internal.work.Memory;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.number.Decimals;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** A layer as a file describes it, while it is read. Its tiles are kept only if it may be the one that is wanted. */
final class Layer {
    /** Tiled numbers each tile by 32 bits, and a heap holds a character in two bytes, twice over while a text grows. */
    private static final int BYTES_PER_ITEM = 8;

    final @Nullable Layer group;
    final String where;
    String name = "";
    boolean hasTiles;
    boolean isGroup;
    boolean isShifted;
    String encoding = "";
    String compression = "";
    final StringBuilder text = new StringBuilder();
    final IntArrayList tiles = new IntArrayList();

    Layer(@Nullable Layer group, String where) {
        this.group = group;
        this.where = where;
    }

    /** Its name after those of its groups. */
    String path() {
        return group == null ? name : group.path() + "/" + name;
    }

    boolean isOffTheGrid() {
        return isShifted || (group != null && group.isOffTheGrid());
    }

    void addText(String more) throws BadInput {
        Memory.require((long) BYTES_PER_ITEM * (text.length() + (long) more.length()), where, "the tiles of a layer");
        text.append(more);
    }

    void addTile(String number) throws BadInput {
        long tile = Decimals.parseWhole(number);
        if (tile >>> Integer.SIZE != 0)
            throw new IllegalArgumentException("the tile " + BadInput.quote(number) + " is out of range");
        if (tiles.size() % (1 << 16) == 0)
            Memory.require(2L * BYTES_PER_ITEM * tiles.size(), where, "the tiles of a layer");
        tiles.add((int) tile);
    }

    void dropTiles() {
        text.setLength(0);
        text.trimToSize();
        tiles.clear();
        tiles.trim();
    }

    /** Turns its text, if it has any, into exactly so many tiles. */
    void decode(int count) throws BadInput {
        try {
            switch (encoding) {
                case "", "csv" -> decodeCsv(count);
                case "base64" -> decodeBase64(count);
                default ->
                    throw new IllegalArgumentException("the encoding " + BadInput.quote(encoding) + " is unknown");
            }
        } catch (BadInput e) {
            throw e;
        } catch (IOException e) {
            throw new BadInput(where, "the layer's data is damaged or cut short");
        } catch (IllegalArgumentException e) {
            throw new BadInput(where, String.valueOf(e.getMessage()));
        }
        if (tiles.size() != count)
            throw new BadInput(
                    where,
                    "the layer has " + (tiles.size() > count ? "more" : "fewer") + " tiles than the map's " + count
                            + " cells");
    }

    private void decodeCsv(int count) throws BadInput {
        for (int start = 0, end; start < text.length() && tiles.size() <= count; start = end + 1) {
            end = text.indexOf(",", start);
            if (end < 0) end = text.length();
            String number = text.substring(start, end).strip();
            if (!number.isEmpty() || end < text.length()) addTile(number);
        }
    }

    private void decodeBase64(int count) throws IOException {
        InputStream bytes = new ByteArrayInputStream(
                Base64.getDecoder().decode(text.toString().replaceAll("\\s+", "")));
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(unpacked(bytes)))) {
            while (tiles.size() < count) tiles.add(Integer.reverseBytes(in.readInt()));
            if (in.read() >= 0) tiles.add(0);
        }
    }

    private InputStream unpacked(InputStream bytes) throws IOException {
        return switch (compression) {
            case "" -> bytes;
            case "gzip" -> new GZIPInputStream(bytes);
            case "zlib" -> new InflaterInputStream(bytes);
            default ->
                throw new IllegalArgumentException("the layer is packed with " + BadInput.quote(compression)
                        + "; save the map with the layer format CSV, gzip or zlib");
        };
    }
}
