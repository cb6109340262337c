package dev.cairn.cli.commands;

import dev.cairn.cli.console.ExitStatus;
import dev.cairn.cli.console.Streams;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.number.Sizes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Checks every byte of an index.",
        footer = {"", "Example:", "  cairn verify depot.cairn"})
final class VerifyCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(paramLabel = "FILE", description = "An index.")
    private Path file;

    VerifyCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        try (RouteIndex index = RouteIndex.open(file, RouteIndex.Option.VERIFY)) {
            streams.println(file + ": ok, " + Sizes.inWords(index.info().bytes()));
        }
        return ExitStatus.DONE;
    }
}
