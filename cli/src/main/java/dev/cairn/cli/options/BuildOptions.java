package dev.cairn.cli.options;

import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.NodeOrder;
import dev.cairn.builder.Turns;
import dev.cairn.cli.console.Outputs;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.console.Units;
import dev.cairn.cli.console.WrongUsage;
import dev.cairn.text.number.GridSize;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of a build, for every command that may run one. */
public final class BuildOptions {
    private static final int USUAL_MARGIN_COST = 3;

    @Spec
    private CommandSpec own;

    private boolean skipsCoordinates;

    @Option(names = "--index", paramLabel = "KIND", description = "The kind of index: ${COMPLETION-CANDIDATES}.")
    private @Nullable IndexKind kind;

    @Option(names = "--moves", paramLabel = "8|4", description = "Directions of travel on a grid. Default: 8.")
    private @Nullable Integer moves;

    @Option(
            names = "--turns",
            paramLabel = "count|angle",
            description = "Count each change of direction as one turn (default), or each 45 degrees as half a turn.")
    private @Nullable Turns turns;

    @Option(
            names = "--corners",
            paramLabel = "avoid|cut",
            description = "A diagonal step needs both cells beside it open (default), or one.")
    private @Nullable CornerRule corners;

    @Mixin
    private ReadingOptions reading;

    @Option(names = "--coords", paramLabel = "FILE.co", description = "The coordinates of a DIMACS graph.")
    private @Nullable Path coordinates;

    @Option(
            names = "--order",
            paramLabel = "greedy|dissection",
            description = "How nodes are ordered. Default: the better for the input.")
    private @Nullable NodeOrder order;

    @Option(names = "--forward", description = "Add the edges that --search forward needs.")
    private boolean forward;

    @Option(
            names = "--boxes",
            paramLabel = "dfs|N%",
            description = "Add bounding boxes: from closures, or exact for the top N%% of the nodes.")
    private @Nullable String boxes;

    @Option(
            names = "--budget",
            paramLabel = "SIZE",
            description = "The most that the file should take, such as 500MB. More gives faster queries.")
    private @Nullable String budget;

    @Option(
            names = "--labels",
            negatable = true,
            description =
                    "Hub labels for every node: a larger file, and the fastest queries. Default: as the budget allows.")
    private @Nullable Boolean labels;

    @Option(names = "--compact", negatable = true, description = "The smallest turns file, with slower queries.")
    private @Nullable Boolean compact;

    @Option(
            names = "--radius",
            paramLabel = "R",
            description = "Keep a robot of this radius off the walls: in cells, or metres for a ROS map.")
    private double radius;

    @Option(
            names = "--footprint",
            paramLabel = "WxH",
            description = "The traveller is W cells wide and H high. A place is its top left cell.")
    private @Nullable String footprint;

    @Option(
            names = "--links",
            paramLabel = "TABLE",
            description = "Forbid steps in one direction: rows of from_x from_y to_x to_y closed.")
    private @Nullable Path links;

    @Option(
            names = "--portals",
            paramLabel = "TABLE",
            description = "One-way jumps, such as lifts and teleporters: rows of from_x from_y to_x to_y length.")
    private @Nullable Path portals;

    @Option(
            names = "--margin",
            paramLabel = "R",
            description =
                    "Cells this near a wall cost more, so that routes keep off it where they can. Measured as --radius is.")
    private @Nullable Double margin;

    @Option(
            names = "--margin-cost",
            paramLabel = "C",
            description = "The least that they cost. Default: " + USUAL_MARGIN_COST + ".")
    private @Nullable Integer marginCost;

    @Option(
            names = "--unknown",
            paramLabel = "blocked|open",
            description = "The unknown cells of a ROS map. Default: blocked.")
    private @Nullable UnknownRule unknown;

    @Option(
            names = "--colours",
            paramLabel = "mean|luma",
            description = "How a ROS map's colours become grey: as up to Humble (default), or as since Jazzy.")
    private @Nullable Colours colours;

    @Option(
            names = "--profile",
            paramLabel = "NAME|FILE",
            description = "Who travels on OpenStreetMap roads: car (default), bike, foot, van, truck, or a file.")
    private @Nullable String profile;

    enum UnknownRule {
        BLOCKED,
        OPEN
    }

    enum Colours {
        MEAN,
        LUMA
    }

    enum CornerRule {
        AVOID,
        CUT
    }

    TextOptions text() {
        return reading.text();
    }

    /** Where several files are named, {@code --coords} is for the DIMACS graphs among them. */
    public void applyCoordinates(boolean apply) {
        skipsCoordinates = !apply;
    }

    /** The names of these options that the command line gives. */
    Stream<String> given() {
        return own.options().stream()
                .filter(option -> !option.originalStringValues().isEmpty())
                .map(CommandLine.Model.OptionSpec::longestName)
                .filter(name -> !skipsCoordinates || !name.equals("--coords"));
    }

    public void build(Path input, Path output, int threads, Streams streams) throws IOException {
        refuseToOverwrite(output);
        Building.run(() -> configure(IndexBuilder.fromFile(input).threads(threads)), input, output, streams);
    }

    public void refuseToOverwrite(Path output) throws IOException {
        if (coordinates != null) Outputs.refuseToOverwrite(coordinates, output);
        if (links != null) Outputs.refuseToOverwrite(links, output);
        if (portals != null) Outputs.refuseToOverwrite(portals, output);
        if (profile != null && ProfileName.builtIn(profile).isEmpty())
            Outputs.refuseToOverwrite(Path.of(profile), output);
    }

    private IndexBuilder configure(IndexBuilder builder) {
        if (kind != null) builder.kind(kind);
        if (moves != null) builder.moves(moves);
        if (turns != null) builder.turns(turns);
        if (corners != null) builder.cutCorners(corners == CornerRule.CUT);
        reading.configure(builder);
        if (coordinates != null && !skipsCoordinates) builder.coordinates(coordinates);
        if (order != null) builder.order(order);
        if (boxes != null) builder.boxes(boxes.equalsIgnoreCase("dfs") ? 0 : Units.percent("--boxes", boxes));
        if (budget != null) builder.budget(Units.size("--budget", budget));
        if (labels != null) builder.labels(labels);
        if (compact != null) builder.compact(compact);
        if (unknown != null) builder.openUnknown(unknown == UnknownRule.OPEN);
        if (colours != null) builder.luma(colours == Colours.LUMA);
        if (profile != null) setProfile(builder, profile);
        if (links != null) builder.links(links);
        if (portals != null) builder.portals(portals);
        if (margin != null) builder.margin(margin, marginCost == null ? USUAL_MARGIN_COST : marginCost);
        else if (marginCost != null) throw new WrongUsage("--margin-cost needs --margin");
        if (footprint != null) setFootprint(builder, footprint);
        return builder.forward(forward).radius(radius);
    }

    private static void setProfile(IndexBuilder builder, String name) {
        ProfileName.builtIn(name).ifPresentOrElse(builder::profile, () -> builder.profile(Path.of(name)));
    }

    private static void setFootprint(IndexBuilder builder, String text) {
        Matcher sides = Pattern.compile("(\\d+)[xX×](\\d+)").matcher(text);
        if (!sides.matches())
            throw new WrongUsage("--footprint is a width and a height in cells, as in 3x2, not '" + text + "'");
        builder.footprint(side(sides.group(1)), side(sides.group(2)));
    }

    private static int side(String digits) {
        if (new BigInteger(digits).compareTo(BigInteger.valueOf(GridSize.MAX_SIDE)) <= 0)
            return Integer.parseInt(digits);
        throw new WrongUsage("--footprint is too large: no map has more than " + GridSize.MAX_SIDE + " cells a side");
    }
}
