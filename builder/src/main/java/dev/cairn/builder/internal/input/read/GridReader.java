package dev.cairn.builder.internal.input.read;

import dev.cairn.builder.internal.input.grid.CharacterGridReader;
import dev.cairn.builder.internal.input.grid.JsonGridReader;
import dev.cairn.builder.internal.input.grid.MovingAiReader;
import dev.cairn.builder.internal.input.grid.NumberGridReader;
import dev.cairn.builder.internal.input.grid.Terrain;
import dev.cairn.builder.internal.input.image.Images;
import dev.cairn.builder.internal.input.image.RosReader;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.tiled.TiledMap;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.TextRules;
import dev.cairn.text.number.CostList;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads a grid in any format, under the options that say what its cells mean. */
public record GridReader(
        Terrain terrain, boolean opensUnknown, Optional<Boolean> weighsByLuma, Optional<String> layer, TextRules text) {
    private static final String COST = "cost";
    private static final String UNKNOWN = "unknown";
    private static final String COLOURS = "colours";
    private static final String LUMA = "luma";
    private static final String LAYER = "layer";

    /** This reader's choices on top of those that an earlier one left in its {@link #notes}. */
    public GridReader over(Map<String, String> notes) {
        return new GridReader(
                new Terrain(CostList.parse(notes.getOrDefault(COST, ""))).with(terrain.changes()),
                notes.containsKey(UNKNOWN),
                Optional.ofNullable(notes.get(COLOURS)).map(LUMA::equals),
                layer.or(() -> Optional.ofNullable(notes.get(LAYER))),
                text);
    }

    public Map<String, String> notes() {
        Map<String, String> notes = new TreeMap<>();
        if (!terrain.changes().isEmpty()) notes.put(COST, CostList.format(terrain.changes()));
        if (opensUnknown) notes.put(UNKNOWN, "open");
        weighsByLuma.ifPresent(luma -> notes.put(COLOURS, luma ? LUMA : "mean"));
        layer.ifPresent(name -> notes.put(LAYER, name));
        return notes;
    }

    public CellGrid read(BufferedInputStream in, Format format, Path file) throws IOException {
        String name = file.toString();
        return switch (format) {
            case IMAGE ->
                Images.read(
                        in,
                        name,
                        (lightness, luma, opacity) -> 1 - opacity * (1 - lightness) < 0.5 ? CellGrid.BLOCKED : 1,
                        text.notices());
            case ROS -> RosReader.read(text.lines(in, name), file, opensUnknown, weighsByLuma, text.notices());
            case TILED_XML -> TiledMap.readXml(text.lines(in, name), layer, terrain);
            case TILED_JSON -> TiledMap.readJson(text.lines(in, name), layer, terrain);
            case JSON_ROWS -> JsonGridReader.read(text.lines(in, name), terrain);
            case MOVING_AI -> MovingAiReader.read(text.lines(in, name), terrain);
            case NUMBERS -> NumberGridReader.read(text.lines(in, name), terrain);
            case CHARACTERS -> CharacterGridReader.read(text.lines(in, name), terrain);
            case CELL_LIST ->
                throw new BadInput(file, "its header says that it lists places, but a whole map is needed");
            case OSM_PBF, OSM_XML, OSM_JSON, DIMACS, EDGE_LIST ->
                throw new BadInput(file, "this is a graph, but a grid is needed");
        };
    }
}
