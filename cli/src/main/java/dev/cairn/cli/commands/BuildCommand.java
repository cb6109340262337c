package dev.cairn.cli.commands;

import dev.cairn.cli.console.ExitStatus;
import dev.cairn.cli.console.Outputs;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.options.BuildOptions;
import dev.cairn.cli.options.MapFile;
import dev.cairn.cli.options.ThreadsOption;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Builds an index from a map.",
        footer = {"", "Examples:", "  cairn build depot.map", "  cairn build depot.map --moves 4 -o depot-4.cairn"})
final class BuildCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "INPUT", description = "The map, plain or gzipped.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The index. Default: beside the input, ending in .cairn.")
    private @Nullable Path output;

    @Mixin
    private BuildOptions options;

    @Mixin
    private ThreadsOption threads;

    BuildCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Path target = output == null ? input.resolveSibling(MapFile.stem(input) + ".cairn") : output;
        Outputs.refuseToOverwrite(input, target);
        options.build(input, target, threads.count(), streams);
        return ExitStatus.DONE;
    }
}
