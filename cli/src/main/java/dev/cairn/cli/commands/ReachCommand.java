package dev.cairn.cli.commands;

import static java.util.Objects.requireNonNull;

import dev.cairn.cli.console.ExitStatus;
import dev.cairn.cli.console.Failures;
import dev.cairn.cli.console.Outputs;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.console.WrongUsage;
import dev.cairn.cli.options.BuildOptions;
import dev.cairn.cli.options.ChangesOption;
import dev.cairn.cli.options.MapFile;
import dev.cairn.cli.options.PlaceOptions;
import dev.cairn.cli.pictures.Backdrop;
import dev.cairn.cli.pictures.Picture;
import dev.cairn.cli.reach.IsochronePrinter;
import dev.cairn.cli.reach.NodePrinter;
import dev.cairn.cli.reach.ReachPrinter;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import dev.cairn.text.place.Edits;
import dev.cairn.text.place.NodeNotation;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.ReachRows;
import dev.cairn.text.place.RoadNotation;
import dev.cairn.text.reach.Isochrones;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Lists each place with its length from the nearest of those given, nearest first, as tab-separated values.",
        footer = {
            "",
            "Examples:",
            "  cairn reach level.cairn 12,15 --within 30",
            "  cairn reach level.cairn 3,5 90,41 --towards --png flow.png",
            "  cairn reach town.cairn 9.52,47.14 --within 300,600 --geojson"
        })
final class ReachCommand implements Callable<Integer> {

    private final Streams streams;

    @Parameters(index = "0", paramLabel = "FILE", description = "An index, or a map to build one from.")
    private Path file;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "PLACE",
            description = "x,y on a grid, a node's id on a graph, or lon,lat on roads.")
    private List<String> named;

    @Option(
            names = "--within",
            paramLabel = "D",
            description =
                    "The greatest length to list. On roads it is seconds, and several, as in 300,600, give an outline each. Default: any.")
    private @Nullable String within;

    @Option(names = "--geojson", description = "Print the outline as GeoJSON: an isochrone. For roads.")
    private boolean geoJson;

    @Option(
            names = "--towards",
            description =
                    "Measure to the places rather than from them, and give the next step of the way: a flow field.")
    private boolean towards;

    @Option(names = "--png", paramLabel = "PICTURE", description = "Also draw the map and the lengths.")
    private @Nullable Path png;

    @Mixin
    private PlaceOptions places;

    @Mixin
    private BuildOptions options;

    @Mixin
    private ChangesOption changes;

    ReachCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        PlaceOptions.refuseOptions(Stream.concat(Stream.of(file.toString()), named.stream()));
        if (png != null) {
            Outputs.refuseToOverwrite(file, png);
            changes.refuseToOverwrite(png);
            options.refuseToOverwrite(png);
        }
        try (RouteIndex index = RouteIndex.open(MapFile.index(file, options, changes.isGiven(), streams))) {
            return reach(index, changes.read(index, streams, file, options));
        }
    }

    private int reach(RouteIndex index, @Nullable Edits edits) throws IOException {
        Notation notation = places.notation(index, false, edits);
        List<Place> ends =
                named.stream().map(text -> PlaceOptions.place(notation, text)).toList();
        if (geoJson && notation instanceof NodeNotation) throw new WrongUsage("--geojson is for OpenStreetMap roads");
        ReachPrinter printer = printer(index, notation, ends);
        for (int i = 0; i < ends.size(); i++) {
            if (ends.get(i).snapped())
                streams.err().println(named.get(i) + " is blocked, and snaps to the nearest open cells");
            if (ends.get(i).status() == Status.OK) continue;
            streams.err()
                    .println("cairn: "
                            + Failures.ofPlace(named.get(i), ends.get(i).status(), index));
            return ExitStatus.NO_ROUTE;
        }
        Picture picture = png == null ? null : new Picture(Backdrop.of(index, edits == null ? null : edits.overlay()));
        printer.print(index.router());
        if (picture != null) {
            printer.paint(index.router(), picture);
            ends.forEach(picture::showStart);
            picture.write(requireNonNull(png));
        }
        return ExitStatus.DONE;
    }

    private ReachPrinter printer(RouteIndex index, Notation notation, List<Place> ends) {
        if (within != null && within.isEmpty()) throw new WrongUsage("--within needs a number");
        String limit = within == null ? "" : within;
        try {
            return notation instanceof RoadNotation roads
                    ? new IsochronePrinter(new Isochrones(index, roads, ends, limit, towards), geoJson, named, streams)
                    : new NodePrinter(new ReachRows((NodeNotation) notation, ends, limit, towards), streams);
        } catch (NumberFormatException e) {
            throw new WrongUsage("--within: " + e.getMessage());
        } catch (IllegalArgumentException e) {
            throw new WrongUsage(e);
        }
    }
}
