package dev.cairn.cli.options;

import picocli.CommandLine.Option;

/** Whether a route may fall short of its target. */
public final class NearestOption {
    @Option(
            names = "--nearest",
            description =
                    "If the target is blocked or cannot be reached, end at the reachable cell nearest to it, and give that as moved_to.")
    private boolean wanted;

    public boolean isWanted() {
        return wanted;
    }
}
