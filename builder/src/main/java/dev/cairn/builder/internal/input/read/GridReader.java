package dev.cairn.builder.internal.input.read;

import dev.cairn.builder.internal.input.grid.BareGridReader;
import dev.cairn.builder.internal.input.grid.MovingAiReader;
import dev.cairn.builder.internal.input.grid.Terrain;
import dev.cairn.builder.internal.input.image.Images;
import dev.cairn.builder.internal.input.image.RosReader;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.CostList;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Reads a grid in any format, under the options that say what its cells mean. */
public record GridReader(Terrain terrain, boolean opensUnknown) {
    private static final String COST = "cost";
    private static final String UNKNOWN = "unknown";

    /** The reader whose {@link #notes} these are, with some more costs. */
    public static GridReader of(Map<String, String> notes, Map<Character, Integer> costs) {
        return new GridReader(
                new Terrain(CostList.parse(notes.getOrDefault(COST, ""))).with(costs), notes.containsKey(UNKNOWN));
    }

    public Map<String, String> notes() {
        Map<String, String> notes = new TreeMap<>();
        if (!terrain.changes().isEmpty()) notes.put(COST, CostList.format(terrain.changes()));
        if (opensUnknown) notes.put(UNKNOWN, "open");
        return notes;
    }

    public CellGrid read(BufferedInputStream in, Format format, Path file) throws IOException {
        String name = file.toString();
        return switch (format) {
            case IMAGE ->
                Images.read(
                        in, name, (lightness, opacity) -> 1 - opacity * (1 - lightness) < 0.5 ? CellGrid.BLOCKED : 1);
            case ROS -> RosReader.read(new Lines(in, name), file, opensUnknown);
            case MOVING_AI -> MovingAiReader.read(new Lines(in, name), terrain);
            case CSV -> BareGridReader.numbers(new Lines(in, name), terrain);
            case BARE_GRID -> BareGridReader.characters(new Lines(in, name), terrain);
            default -> throw new BadInput(file, "this is a graph, but a grid is needed");
        };
    }
}
