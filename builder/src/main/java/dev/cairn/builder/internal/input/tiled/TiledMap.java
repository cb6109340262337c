package dev.cairn.builder.internal.input.tiled;

import dev.cairn.builder.internal.input.document.JsonInput;
import dev.cairn.builder.internal.input.document.XmlInput;
import dev.cairn.builder.internal.input.grid.Terrain;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.GridRows;
import dev.cairn.builder.internal.work.Memory;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.Decimals;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What both of Tiled's formats say, and the grid that one layer of it makes. No tileset is needed. */
public final class TiledMap {
    private static final int MOST_LAYERS = 1 << 12;
    private static final int LISTED_LAYERS = 30;
    private static final int BYTES_PER_CELL = 10;

    /** The four bits above these flip and turn a tile. */
    public static final int TILE_BITS = 0x0FFF_FFFF;

    private final String name;
    private final Optional<String> wanted;
    private final List<Layer> layers = new ArrayList<>();
    private long left;
    private long top;
    private long width;
    private long height;
    private boolean isInfinite;

    private TiledMap(String name, Optional<String> wanted) {
        this.name = name;
        this.wanted = wanted;
    }

    public static CellGrid readXml(Lines lines, Optional<String> layer, Terrain terrain) throws IOException {
        TiledMap map = new TiledMap(lines.name(), layer);
        XmlInput.read(lines, new TmxReader(map));
        return map.toGrid(terrain, lines);
    }

    public static CellGrid readJson(Lines lines, Optional<String> layer, Terrain terrain) throws IOException {
        return JsonInput.read(lines, new TmjReader(new TiledMap(lines.name(), layer))::read)
                .toGrid(terrain, lines);
    }

    /** Takes an attribute of the map. */
    void set(String key, String value) {
        switch (key) {
            case "width" -> width = Decimals.parseWhole(value);
            case "height" -> height = Decimals.parseWhole(value);
            case "orientation" ->
                require(
                        value.matches("orthogonal|isometric"),
                        "the map is " + BadInput.quote(value)
                                + ", but only orthogonal and isometric ones have square cells");
            case "infinite" -> isInfinite = !value.matches("0|false");
            default -> {}
        }
    }

    Layer begin(@Nullable Layer group, String where) {
        require(layers.size() < MOST_LAYERS, "a map may have " + MOST_LAYERS + " layers at most");
        Layer layer = new Layer(group, where);
        layers.add(layer);
        return layer;
    }

    /** JSON names a group only after its layers, so a path is compared by its end. */
    void end(Layer layer) {
        boolean mayBeWanted = wanted.map(path -> path.endsWith(layer.name))
                .orElseGet(() -> layers.stream().filter(other -> other.hasTiles).count() == 1);
        if (!mayBeWanted) layer.dropTiles();
    }

    private static void require(boolean holds, String cause) {
        if (!holds) throw new IllegalArgumentException(cause);
    }

    private CellGrid toGrid(Terrain terrain, Lines lines) throws BadInput {
        if (layers.stream().noneMatch(layer -> layer.hasTiles))
            throw new BadInput(name, "this is no list of rows, and no Tiled map with a layer of tiles");
        if (isInfinite) fitToChunks(lines);
        GridRows.requireRoom(width, height, name);
        Memory.require(BYTES_PER_CELL * width * height, name, "a layer of " + width + " x " + height);
        Layer layer = choose(lines);
        if (layer.isOffTheGrid())
            throw new BadInput(
                    layer.where,
                    "the layer " + BadInput.quote(layer.path())
                            + " has an offset, so its tiles are not on the map's cells");
        Int2IntOpenHashMap costs = new Int2IntOpenHashMap();
        IntUnaryOperator costOfTile = tile -> costs.computeIfAbsent(
                tile & TILE_BITS,
                (int plain) ->
                        terrain.changes().getOrDefault(String.valueOf(plain), plain == 0 ? 1 : CellGrid.BLOCKED));
        byte[] cells = new byte[(int) (width * height)];
        Arrays.fill(cells, (byte) costOfTile.applyAsInt(0));
        for (Chunk chunk : chunksOf(layer)) {
            layer.decode(chunk);
            for (int i = 0; i < chunk.tiles.size(); i++)
                cells[(int) ((chunk.y - top + i / chunk.width) * width + chunk.x - left + i % chunk.width)] =
                        (byte) costOfTile.applyAsInt(chunk.tiles.getInt(i));
            chunk.clear();
        }
        return CellGrid.of((int) width, (int) height, (x, y) -> cells[y * (int) width + x] & 0xFF);
    }

    /** An infinite map holds the chunks of all its layers, and Tiled's origin, so that cells keep their numbers unless some are negative. */
    private void fitToChunks(Lines lines) throws BadInput {
        List<Chunk> all =
                layers.stream().flatMap(layer -> layer.chunks.stream()).toList();
        if (all.isEmpty()) throw new BadInput(name, "the map is infinite and has no tiles, so it has no size");
        left = Math.min(0, all.stream().mapToLong(chunk -> chunk.x).min().orElseThrow());
        top = Math.min(0, all.stream().mapToLong(chunk -> chunk.y).min().orElseThrow());
        width = all.stream().mapToLong(chunk -> chunk.x + chunk.width).max().orElseThrow() - left;
        height = all.stream().mapToLong(chunk -> chunk.y + chunk.height).max().orElseThrow() - top;
        lines.summary("the map is infinite, so it ends with its chunks, at " + width + " x " + height + " cells"
                + (left == 0 && top == 0 ? "" : "; the tile at Tiled's 0,0 is the cell " + -left + "," + -top));
    }

    private List<Chunk> chunksOf(Layer layer) throws BadInput {
        if (isInfinite ? !layer.whole.isEmpty() : !layer.chunks.isEmpty())
            throw new BadInput(layer.where, "the tiles of a layer are in chunks if the map is infinite, and only then");
        if (!isInfinite) {
            layer.whole.width = width;
            layer.whole.height = height;
            return List.of(layer.whole);
        }
        if (layer.chunks.stream().anyMatch(chunk -> chunk.width == 0 || chunk.height == 0))
            throw new BadInput(layer.where, "a chunk has no width or no height");
        if (layer.chunks.stream().mapToLong(chunk -> chunk.width * chunk.height).sum() > width * height)
            throw new BadInput(layer.where, "the chunks of the layer overlap");
        return layer.chunks;
    }

    private Layer choose(Lines lines) {
        List<Layer> all = layers.stream().filter(layer -> !layer.isGroup).toList();
        List<Layer> found = wanted.map(path ->
                        all.stream().filter(layer -> layer.path().equals(path)).toList())
                .orElse(all);
        if (found.isEmpty())
            found = all.stream()
                    .filter(layer -> wanted.orElseThrow().equals(layer.name))
                    .toList();
        if (found.size() == 1 && found.get(0).hasTiles) {
            if (wanted.isEmpty())
                lines.notice(
                        1,
                        "the tiles of its only layer, "
                                + BadInput.quote(found.get(0).path()) + ", are walls");
            return found.get(0);
        }
        String problem = wanted.map(BadInput::quote)
                .map(path -> "it has no single layer of tiles named " + path)
                .orElse("it has several layers, so name the one whose tiles are walls");
        throw new BadSetting(
                Setting.LAYER.blamed(),
                name + ": " + problem + "; those of tiles are "
                        + all.stream()
                                .filter(layer -> layer.hasTiles)
                                .limit(LISTED_LAYERS)
                                .map(layer -> BadInput.quote(layer.path()))
                                .collect(Collectors.joining(", ")));
    }
}
