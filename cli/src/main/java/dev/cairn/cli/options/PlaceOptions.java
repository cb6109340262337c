package dev.cairn.cli.options;

import dev.cairn.cli.console.WrongUsage;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.place.Edits;
import dev.cairn.text.place.Notation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command's places are meant. */
public final class PlaceOptions {
    @Option(names = "--world", description = "Places, paths and lengths are in metres. For an index of a ROS map.")
    private boolean world;

    @Option(
            names = "--snap",
            paramLabel = "N",
            description = "Move an end on a blocked cell to the nearest open one within N cells.")
    private @Nullable Integer snap;

    public Notation notation(RouteIndex index, @Nullable Edits changes) {
        try {
            return Notation.of(index, world, snap, changes);
        } catch (IllegalArgumentException e) {
            throw new WrongUsage(e);
        }
    }

    public boolean snaps() {
        return snap != null;
    }
}
