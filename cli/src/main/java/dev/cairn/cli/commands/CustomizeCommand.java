package dev.cairn.cli.commands;

import dev.cairn.builder.Changes;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.cli.console.ExitStatus;
import dev.cairn.cli.console.Outputs;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.options.Building;
import dev.cairn.cli.options.ReadingOptions;
import dev.cairn.cli.options.SkipUnknownOption;
import dev.cairn.cli.options.ThreadsOption;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Folds changes into a new index, by the rules of the old one's build.",
        footer = {
            "",
            "Examples:",
            "  cairn customize roads.cairn jams.csv -o roads.cairn",
            "  cairn customize depot.cairn door-closed.map -o depot-now.cairn"
        })
final class CustomizeCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(index = "0", paramLabel = "FILE", description = "An index. Only cch does without a new build.")
    private Path file;

    @Parameters(
            index = "1",
            paramLabel = "CHANGES",
            description =
                    "A table of from to weight (or closed), from to km/h, or x y cost; or a whole graph or map of the same shape.")
    private Path changes;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The new index. It may be FILE.")
    private Path output;

    @Mixin
    private ReadingOptions reading;

    @Mixin
    private SkipUnknownOption skipping;

    @Mixin
    private ThreadsOption threads;

    CustomizeCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Outputs.refuseToOverwrite(changes, output);
        Building.run(
                () -> reading.configure(IndexBuilder.customizing(
                                file, new Changes().addFile(changes).skipUnknown(skipping.isWanted()))
                        .threads(threads.count())),
                changes,
                output,
                streams);
        return ExitStatus.DONE;
    }
}
