package dev.cairn.cli.options;

import dev.cairn.cli.console.WrongUsage;
import picocli.CommandLine.Option;

/** How many threads a command uses. */
public final class ThreadsOption {
    private static final int MOST = 1024;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    public int count() {
        if (threads < 1 || threads > MOST)
            throw new WrongUsage("--threads must be from 1 to " + MOST + ", not " + threads);
        return threads;
    }
}
