package dev.cairn.builder.internal.input.image;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.ByteInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.Words;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads a map of ROS's map_server: a YAML file, and the image that it names. */
public final class RosReader {
    private static final int LONGEST = 1 << 16;
    private static final int DEEPEST = 64;
    private static final int DEAREST = 10;
    private static final int RAW_OCCUPIED = 100;

    private final Path file;
    private final Map<String, Object> fields = new HashMap<>();

    private RosReader(Path file) {
        this.file = file;
    }

    public static CellGrid read(Lines lines, Path file, boolean opensUnknown) throws IOException {
        RosReader reader = new RosReader(file);
        reader.parse(lines);
        Pose pose = reader.pose();
        Images.Shading shading = reader.shading(opensUnknown ? 1 : CellGrid.BLOCKED);
        Path image = reader.image();
        try (BufferedInputStream in = ByteInput.open(image)) {
            return Images.read(in, image.toString(), shading).at(pose);
        }
    }

    private void parse(Lines lines) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String line; (line = lines.next()) != null; ) {
            if (text.length() > LONGEST) throw lines.error("this is too long for the description of a map");
            boolean isTitle = text.isEmpty() && !line.contains(":") && !line.contains("{");
            if (!isTitle)
                text.append(line.replace('\t', ' ').replace('\u00A0', ' ')).append('\n');
        }
        if (text.chars().filter(c -> c == '[' || c == '{' || c == '?').count() > DEEPEST || text.indexOf("- - -") >= 0)
            throw error("it is nested too deeply");
        try {
            if (new Load(LoadSettings.builder().setMaxAliasesForCollections(0).build()).loadFromString(text.toString())
                    instanceof Map<?, ?> map) {
                map.forEach((key, value) ->
                        fields.put(String.valueOf(key).toLowerCase(Locale.ROOT), value == null ? "" : value));
            }
        } catch (YamlEngineException | IllegalArgumentException | ClassCastException e) {
            throw error("it is not valid YAML: " + String.join(" ", Words.of(String.valueOf(e.getMessage()))));
        }
    }

    private Path image() throws BadInput {
        String name = field("image").toString();
        if (name.indexOf('\0') < 0 && Files.isRegularFile(file.resolveSibling(name))) return file.resolveSibling(name);
        throw error("its image " + BadInput.quote(name) + " is not there");
    }

    private Pose pose() throws BadInput {
        double resolution = number(field("resolution"), "resolution");
        if (resolution <= 0) throw error("the resolution must be above 0");
        if (!(field("origin") instanceof List<?> origin) || origin.size() != 3)
            throw error("the origin must be [x, y, yaw]");
        return new Pose(
                resolution,
                number(origin.get(0), "origin"),
                number(origin.get(1), "origin"),
                number(origin.get(2), "origin"));
    }

    private Images.Shading shading(int unknown) throws BadInput {
        String mode = fields.getOrDefault("mode", "trinary").toString().toLowerCase(Locale.ROOT);
        if (mode.equals("raw")) {
            return (lightness, opacity) -> Math.round(255 * lightness) > RAW_OCCUPIED
                    ? unknown
                    : cost(Math.round(255 * lightness) / (double) RAW_OCCUPIED);
        }
        if (!mode.equals("trinary") && !mode.equals("scale"))
            throw error("the mode is " + BadInput.quote(mode) + ", but must be trinary, scale or raw");
        String negate = fields.getOrDefault("negate", 0).toString().toLowerCase(Locale.ROOT);
        if (!negate.matches("0|1|true|false")) throw error("negate must be 0 or 1");
        boolean negates = negate.matches("1|true");
        boolean scales = mode.equals("scale");
        double free = number(field("free_thresh"), "free_thresh");
        double occupied = number(field("occupied_thresh"), "occupied_thresh");
        if (free > occupied) throw error("free_thresh is above occupied_thresh");
        return (lightness, opacity) -> {
            double occupancy = negates ? lightness : 1 - lightness;
            if (scales && opacity < 1) return unknown;
            if (occupancy >= occupied) return CellGrid.BLOCKED;
            return occupancy <= free ? 1 : scales ? cost((occupancy - free) / (occupied - free)) : unknown;
        };
    }

    /** From 1 for a free cell to {@link #DEAREST} just short of an occupied one. */
    private static int cost(double occupancy) {
        return occupancy >= 1 ? CellGrid.BLOCKED : 1 + (int) Math.round((DEAREST - 1) * occupancy);
    }

    private Object field(String name) throws BadInput {
        Object value = fields.get(name);
        if (value == null) throw error("it gives no " + name);
        return value;
    }

    private double number(@Nullable Object value, String name) throws BadInput {
        String text = String.valueOf(value);
        if (text.matches("[-+]?(\\d{1,12}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?")) return Double.parseDouble(text);
        throw error("the " + name + " has " + BadInput.quote(text) + ", which is not a number");
    }

    private BadInput error(String cause) {
        return new BadInput(file, cause);
    }
}
