package dev.cairn.cli.options;

import dev.cairn.cli.console.WrongUsage;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.place.Edits;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command's places are meant. */
public final class PlaceOptions {
    @Option(names = "--world", description = "Places, paths and lengths are in metres. For an index of a ROS map.")
    private boolean world;

    @Option(
            names = "--snap",
            paramLabel = "N",
            description =
                    "Move an end on a blocked cell to the nearest open one within N cells; of equally near ones, to one that has a route.")
    private @Nullable Integer snap;

    public Notation notation(RouteIndex index, boolean nearest, @Nullable Edits changes) {
        try {
            return Notation.of(index, world, snap, nearest, changes);
        } catch (IllegalArgumentException e) {
            throw new WrongUsage(e);
        }
    }

    /** Reads a place that the command line gives. */
    public static Place place(Notation notation, String text) {
        try {
            return notation.place(text);
        } catch (NumberFormatException e) {
            throw new WrongUsage(e);
        }
    }

    /** A command that takes negative numbers as places gets unknown options among them. */
    public static void refuseOptions(Stream<String> arguments) {
        arguments
                .filter(argument -> argument.matches("--?[a-zA-Z].*"))
                .findFirst()
                .ifPresent(option -> {
                    throw new WrongUsage("unknown option " + option);
                });
    }

    public boolean snaps() {
        return snap != null;
    }
}
