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
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What both of Tiled's formats say, and the grid that one layer of it makes. No tileset is needed. */
public final class TiledMap {
    private static final int MOST_LAYERS = 1 << 12;
    private static final int LISTED_LAYERS = 30;
    private static final int BYTES_PER_CELL = 8;

    /** The four bits above these flip and turn a tile. */
    private static final int TILE_BITS = 0x0FFF_FFFF;

    private final String name;
    private final Optional<String> wanted;
    private final List<Layer> layers = new ArrayList<>();
    private long width;
    private long height;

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
            case "infinite" ->
                require(
                        value.matches("0|false"),
                        "the map is infinite, so it has no edges; switch that off in its properties");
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
        GridRows.requireRoom(width, height, name);
        Memory.require(BYTES_PER_CELL * width * height, name, "a layer of " + width + " x " + height);
        Layer layer = choose(lines);
        if (layer.isOffTheGrid())
            throw new BadInput(
                    layer.where,
                    "the layer " + BadInput.quote(layer.path())
                            + " has an offset, so its tiles are not on the map's cells");
        layer.decode((int) (width * height));
        Int2IntOpenHashMap costs = new Int2IntOpenHashMap();
        return CellGrid.of(
                (int) width,
                (int) height,
                (x, y) -> costs.computeIfAbsent(
                        layer.tiles.getInt(y * (int) width + x) & TILE_BITS,
                        (int tile) -> terrain.changes()
                                .getOrDefault(String.valueOf(tile), tile == 0 ? 1 : CellGrid.BLOCKED)));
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
