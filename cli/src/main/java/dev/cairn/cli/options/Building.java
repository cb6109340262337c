package dev.cairn.cli.options;

import dev.cairn.builder.BuildReport;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.console.Units;
import dev.cairn.cli.console.WrongUsage;
import dev.cairn.text.number.Sizes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Runs a builder for a command: with a bar on a terminal, and a last line of counts, size and time. */
public final class Building {
    private Building() {}

    public static void run(Supplier<IndexBuilder> builder, Path input, Path output, Streams streams)
            throws IOException {
        long start = System.nanoTime();
        BuildReport report;
        try (StageBar bar = new StageBar(streams, System::nanoTime)) {
            report = builder.get().progress(bar).write(output);
        } catch (IllegalArgumentException e) {
            throw new WrongUsage(e);
        }
        streams.err()
                .println(input.getFileName() + ": " + report.kind() + " index, "
                        + Units.count(report.counts().getOrDefault("nodes", 0L)) + " nodes, "
                        + Units.count(report.counts().getOrDefault("edges", 0L)) + " edges, "
                        + Sizes.inWords(report.bytes()) + ", " + Units.secondsSince(start));
    }
}
