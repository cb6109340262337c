package dev.cairn.cli.options;

import picocli.CommandLine.Option;

/** What becomes of changes to places that an index does not have. */
public final class SkipUnknownOption {
    @Option(
            names = "--skip-unknown",
            description = "Pass over the changes that name no arc, road or cell of the map, and count them.")
    private boolean isWanted;

    public boolean isWanted() {
        return isWanted;
    }
}
