package dev.cairn.builder.internal.input.image;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.ByteInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.Decimals;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads a map of ROS's map_server: a YAML file, and the image that it names. */
public final class RosReader {
    private static final int HIGHEST_COST = 10;
    private static final int RAW_OCCUPIED = 100;

    /** The grey that map savers give to unknown cells. */
    private static final int USUAL_UNKNOWN = 205;

    private final YamlFields yaml;
    private final int unknown;
    private boolean freesUsualUnknown;
    private long dependOnColours;

    /** The cost of a grey. Both numbers run from 0 to 1. */
    private interface Greys {
        int cost(double lightness, double opacity);
    }

    private RosReader(YamlFields yaml, boolean opensUnknown) {
        this.yaml = yaml;
        unknown = opensUnknown ? 1 : CellGrid.BLOCKED;
    }

    public static CellGrid read(
            Lines lines, Path file, boolean opensUnknown, Optional<Boolean> weighsByLuma, Consumer<String> notices)
            throws IOException {
        RosReader reader = new RosReader(new YamlFields(lines), opensUnknown);
        Pose pose = reader.pose();
        Images.Shading shading = reader.shading(reader.greys(), weighsByLuma);
        Path image = reader.image(file);
        try (BufferedInputStream in = ByteInput.open(image)) {
            CellGrid grid = Images.read(in, image.toString(), shading, notices).at(pose);
            if (reader.freesUsualUnknown)
                reader.yaml.notice(
                        "free_thresh",
                        "this free_thresh makes the grey 205 free, which usually marks unknown cells; 0.196 would keep them unknown");
            if (reader.dependOnColours > 0)
                reader.yaml.notice(
                        "image",
                        "its colours are averaged, as up to Humble; by luma, as in Nav2 since Jazzy, "
                                + reader.dependOnColours
                                + " of its cells would differ; choose with the option 'colours'");
            return grid;
        }
    }

    /** A map that was saved on a robot names its image by the path that it had there. */
    private Path image(Path file) throws BadInput {
        String name = yaml.text("image");
        String last = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        for (String candidate : List.of(name, last)) {
            if (!isFile(file, candidate)) continue;
            if (!candidate.equals(name))
                yaml.notice(
                        "image",
                        "the image is not at that path, so " + BadInput.quote(last) + " beside this file is used");
            return file.resolveSibling(candidate);
        }
        throw yaml.error("image", "its image " + BadInput.quote(name) + " is not there");
    }

    private static boolean isFile(Path beside, String name) {
        try {
            return Files.isRegularFile(beside.resolveSibling(name));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private Pose pose() throws BadInput {
        double resolution = yaml.number("resolution");
        if (resolution <= 0) throw yaml.error("resolution", "the resolution must be above 0");
        double[] origin = yaml.numbers("origin");
        if (origin.length != 3) throw yaml.error("origin", "the origin must be [x, y, yaw]");
        return new Pose(resolution, origin[0], origin[1], origin[2]);
    }

    private Images.Shading shading(Greys greys, Optional<Boolean> weighsByLuma) {
        if (weighsByLuma.isPresent())
            return (mean, luma, opacity) -> greys.cost(weighsByLuma.get() ? luma : mean, opacity);
        return (mean, luma, opacity) -> {
            int cost = greys.cost(mean, opacity);
            if (luma != mean && greys.cost(luma, opacity) != cost) dependOnColours++;
            return cost;
        };
    }

    private Greys greys() throws BadInput {
        String mode = yaml.text("mode", "trinary").toLowerCase(Locale.ROOT);
        return switch (mode) {
            case "raw" -> raw();
            case "trinary", "scale" -> byThresholds(mode.equals("scale"));
            default ->
                throw yaml.error("mode", "the mode is " + BadInput.quote(mode) + ", but must be trinary, scale or raw");
        };
    }

    private Greys raw() throws BadInput {
        if (negates()) yaml.notice("negate", "negate has no effect in raw mode, as in ROS 2");
        return (lightness, opacity) -> Math.round(255 * lightness) > RAW_OCCUPIED
                ? unknown
                : cost(Math.round(255 * lightness) / (double) RAW_OCCUPIED);
    }

    private Greys byThresholds(boolean scales) throws BadInput {
        boolean negates = negates();
        double free = threshold("free_thresh");
        double occupied = threshold("occupied_thresh");
        if (free > occupied) throw yaml.error("free_thresh", "free_thresh is above occupied_thresh");
        return (lightness, opacity) -> {
            double occupancy = negates ? lightness : 1 - lightness;
            if (opacity < 1) return unknown;
            if (occupancy >= occupied) return CellGrid.BLOCKED;
            if (occupancy > free) return scales ? cost((occupancy - free) / (occupied - free)) : unknown;
            freesUsualUnknown |= !scales && !negates && Math.round(255 * lightness) == USUAL_UNKNOWN;
            return 1;
        };
    }

    private double threshold(String key) throws BadInput {
        double value = yaml.number(key);
        if (value < 0 || value > 1)
            yaml.notice(
                    key,
                    key + " is a share from 0 to 1, so with " + Decimals.format(value)
                            + " every pixel is on one side of it");
        return value;
    }

    /** The servers take a number, or a truth value of YAML 1.1. */
    private boolean negates() throws BadInput {
        String negate = yaml.text("negate", "0").toLowerCase(Locale.ROOT);
        if (negate.matches("0(\\.0+)?|false|no?|off")) return false;
        if (negate.matches("1(\\.0+)?|true|y(es)?|on")) return true;
        throw yaml.error("negate", "negate must be 0 or 1");
    }

    /** From 1 for a free cell to {@link #HIGHEST_COST} just short of an occupied one. */
    private static int cost(double occupancy) {
        return occupancy >= 1 ? CellGrid.BLOCKED : 1 + (int) Math.round((HIGHEST_COST - 1) * occupancy);
    }
}
