package dev.cairn.builder.internal.input.tiled;

import dev.cairn.builder.internal.work.Memory;
import dev.cairn.text.error.BadInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A layer as a file describes it, while it is read. Its tiles are kept only if it may be the one that is wanted. */
final class Layer {
    /** Tiled numbers each tile by 32 bits, and a heap holds a character in two bytes, twice over while a text grows. */
    private static final int BYTES_PER_ITEM = 8;

    /** A chunk itself takes as much as so many items. */
    private static final int ITEMS_PER_CHUNK = 32;

    final @Nullable Layer group;
    final String where;
    String name = "";
    boolean hasTiles;
    boolean isGroup;
    boolean isShifted;
    String encoding = "";
    String compression = "";

    /** The tiles that are in no chunk. */
    final Chunk whole = new Chunk();

    final List<Chunk> chunks = new ArrayList<>();
    private long items;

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

    Chunk addChunk() throws BadInput {
        count(ITEMS_PER_CHUNK);
        chunks.add(new Chunk());
        return chunks.get(chunks.size() - 1);
    }

    void addText(Chunk chunk, String more) throws BadInput {
        count(more.length());
        chunk.text.append(more);
    }

    void addTile(Chunk chunk, String number) throws BadInput {
        count(2);
        chunk.addTile(number);
    }

    private void count(int more) throws BadInput {
        if (items + more >> 16 != items >> 16)
            Memory.require(BYTES_PER_ITEM * (items + more), where, "the tiles of a layer");
        items += more;
    }

    /** It keeps where its chunks are. */
    void dropTiles() {
        Stream.concat(Stream.of(whole), chunks.stream()).forEach(Chunk::clear);
    }

    /** Decodes a chunk, whose size must be within the limits of a grid. */
    void decode(Chunk chunk) throws BadInput {
        int count = (int) (chunk.width * chunk.height);
        try {
            chunk.decode(encoding, compression, count);
        } catch (IOException e) {
            throw new BadInput(where, "the layer's data is damaged or cut short");
        } catch (IllegalArgumentException e) {
            throw new BadInput(where, String.valueOf(e.getMessage()));
        }
        if (chunk.tiles.size() == count) return;
        String tiles = (chunk.tiles.size() > count ? "more" : "fewer") + " tiles than ";
        throw new BadInput(
                where,
                chunk == whole
                        ? "the layer has " + tiles + "the map's " + count + " cells"
                        : "the chunk at " + chunk.x + "," + chunk.y + " has " + tiles + "its " + count + " cells");
    }
}
