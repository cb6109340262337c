package dev.cairn.cli;

import dev.cairn.builder.BuildReport;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.builder.Turns;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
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
        BuildReport report;
        try (StageBar bar = new StageBar()) {
            IndexBuilder builder = configure(IndexBuilder.fromFile(input).threads(threads));
            report = (streams.isTerminal() ? builder.progress(bar) : builder).write(output);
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
        return builder;
    }
}
