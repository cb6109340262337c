package dev.cairn.cli.options;

import dev.cairn.cli.console.WrongUsage;
import dev.cairn.text.place.Notation;
import picocli.CommandLine.Option;

/** Whether routes are pulled into straight lines. */
public final class SmoothOption {
    @Option(
            names = "--smooth",
            description =
                    "Join the waypoints by straight lines at any angle, and give their cost as smooth_length. For grids.")
    private boolean wanted;

    public Notation applyTo(Notation notation) {
        try {
            return notation.smoothing(wanted);
        } catch (IllegalArgumentException e) {
            throw new WrongUsage(e);
        }
    }
}
