package dev.cairn.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.Status;
import dev.cairn.text.answer.Printer;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.place.Edits;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.ReachRows;
import java.io.IOException;
import java.io.UncheckedIOException;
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
            "  cairn reach level.cairn 3,5 90,41 --towards --png flow.png"
        })
final class ReachCommand implements Callable<Integer> {
    private static final int CHARS_PER_WRITE = 1 << 15;

    private final Streams streams;

    @Parameters(index = "0", paramLabel = "FILE", description = "An index, or a map to build one from.")
    private Path file;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "PLACE",
            description = "x,y on a grid, or a node's id on a graph.")
    private List<String> named;

    @Option(names = "--within", paramLabel = "D", description = "The greatest length to list. Default: any.")
    private @Nullable String within;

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

    private double farthest;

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
        ReachRows rows = rows(notation, ends);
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
        print(rows, index.router());
        if (picture != null) {
            // The colours depend on the farthest place, and a second search needs less memory than keeping the first.
            rows.find(index.router(), picture.reachPainter(farthest));
            ends.forEach(picture::showStart);
            picture.write(requireNonNull(png));
        }
        return ExitStatus.DONE;
    }

    private ReachRows rows(Notation notation, List<Place> ends) {
        try {
            return new ReachRows(
                    notation, ends, within == null ? Double.POSITIVE_INFINITY : Decimals.parse(within), towards);
        } catch (NumberFormatException e) {
            throw new WrongUsage("--within: " + e.getMessage());
        } catch (IllegalArgumentException e) {
            throw new WrongUsage(e);
        }
    }

    private void print(ReachRows rows, Router router) throws IOException {
        int columns = rows.columns().size();
        StringBuilder text = new StringBuilder(String.join("\t", rows.columns())).append('\n');
        Printer out = Printer.to(text);
        rows.find(router, (node, length, next) -> {
            for (int column = 0; column < columns; column++) {
                rows.write(node, length, next, column, out);
                out.symbol(column < columns - 1 ? '\t' : '\n');
            }
            farthest = length;
            if (text.length() >= CHARS_PER_WRITE) drain(text);
            return true;
        });
        drain(text);
        streams.out().flush();
    }

    private void drain(StringBuilder text) {
        try {
            streams.out().write(text.toString().getBytes(UTF_8));
            text.setLength(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
