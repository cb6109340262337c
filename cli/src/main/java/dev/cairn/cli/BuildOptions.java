package dev.cairn.cli;

import dev.cairn.builder.BuildReport;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.NodeOrder;
import dev.cairn.builder.Turns;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of a build, for every command that may run one. */
final class BuildOptions {
    @Spec
    private CommandSpec own;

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

    @Option(
            names = "--cost",
            paramLabel = "S=3,W=10",
            description = "The cost of kinds of cell, from 1 to 255; 0 blocks one.")
    private @Nullable List<String> costs;

    @Option(names = "--coords", paramLabel = "FILE.co", description = "The coordinates of a DIMACS graph.")
    private @Nullable Path coordinates;

    @Option(
            names = "--order",
            paramLabel = "greedy|dissection",
            description = "How nodes are ordered. Default: the better for the input.")
    private @Nullable NodeOrder order;

    @Option(names = "--forward", description = "Add the edges that --search forward needs.")
    private boolean forward;

    @Option(names = "--boxes", paramLabel = "dfs|N%", description = "Add bounding boxes: from closures, or exact for the top N%% of the nodes.")
    private @Nullable String boxes;

    @Option(names = "--labels", description = "Add hub labels: a much larger file, and much faster queries.")
    private boolean labels;

    enum CornerRule {
        AVOID,
        CUT
    }

    /** The first of these options that the command line gives, if it gives any. */
    Optional<String> firstGiven() {
        return own.options().stream()
                .filter(option -> !option.originalStringValues().isEmpty())
                .map(CommandLine.Model.OptionSpec::longestName)
                .findFirst();
    }

    /** Builds, with a bar on a terminal, and ends with a line of counts, size and time. */
    void build(Path input, Path output, int threads, Streams streams) throws IOException {
        long start = System.nanoTime();
        if (coordinates != null) Outputs.refuseToOverwrite(coordinates, output);
        BuildReport report;
        try (StageBar bar = new StageBar(streams)) {
            report = configure(IndexBuilder.fromFile(input).threads(threads).progress(bar)).write(output);
        } catch (IllegalArgumentException e) {
            throw new WrongUsage(e);
        }
        streams.err()
                .println(input.getFileName() + ": " + report.kind() + " index, "
                        + Units.count(report.counts().getOrDefault("nodes", 0L)) + " nodes, "
                        + Units.count(report.counts().getOrDefault("edges", 0L)) + " edges, "
                        + Units.bytes(report.bytes()) + ", " + Units.secondsSince(start));
    }

    private IndexBuilder configure(IndexBuilder builder) {
        if (kind != null) builder.kind(kind);
        if (moves != null) builder.moves(moves);
        if (turns != null) builder.turns(turns);
        if (corners != null) builder.cutCorners(corners == CornerRule.CUT);
        if (costs != null) costs.forEach(list -> addCosts(list, builder));
        if (coordinates != null) builder.coordinates(coordinates);
        if (order != null) builder.order(order);
        if (boxes != null) builder.boxes(boxes.equalsIgnoreCase("dfs") ? 0 : Units.percent("--boxes", boxes));
        if (labels) builder.labels(true);
        return builder.forward(forward);
    }

    private static void addCosts(String list, IndexBuilder builder) {
        Matcher cost = Pattern.compile("\\G(?:^|, ??)(.)=(\\d{1,9})").matcher(list);
        int end = 0;
        for (; cost.find(); end = cost.end()) builder.cost(cost.group(1).charAt(0), Integer.parseInt(cost.group(2)));
        if (end == 0 || end < list.length())
            throw new WrongUsage("--cost is a list such as S=3,W=10, not '" + list + "'");
    }
}
