package dev.cairn.cli.commands;

import static java.util.Objects.requireNonNull;

import dev.cairn.cli.batch.FarSnaps;
import dev.cairn.cli.batch.OrderedOutput;
import dev.cairn.cli.console.ExitStatus;
import dev.cairn.cli.console.Failures;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.options.ChangesOption;
import dev.cairn.cli.options.NearestOption;
import dev.cairn.cli.options.PlaceOptions;
import dev.cairn.cli.options.TextOptions;
import dev.cairn.cli.options.ThreadsOption;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.text.answer.AnswerRows;
import dev.cairn.text.answer.Printer;
import dev.cairn.text.io.Lines;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.Place;
import dev.cairn.text.place.QueryFile;
import dev.cairn.text.place.RoadNotation;
import dev.cairn.text.place.RoadTrip;
import dev.cairn.text.place.Trip;
import dev.cairn.text.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Prints the length from each source to each target, source by source, as tab-separated values.",
        footer = {"", "Example:", "  cairn matrix depot.cairn robots.txt shelves.txt"})
final class MatrixCommand implements Callable<Integer> {
    /** Each job searches from all the targets again, so it should have many sources; but its text waits in memory. */
    private static final int PAIRS_PER_JOB = 1 << 17;

    private static final int ROUTES_PER_JOB = 256;

    private final Streams streams;
    private final FarSnaps farSnaps = new FarSnaps();

    @Parameters(index = "0", paramLabel = "FILE", description = "An index.")
    private Path file;

    @Parameters(index = "1", paramLabel = "SOURCES", description = "One place a line; - is standard input.")
    private Path sourceFile;

    @Parameters(index = "2", paramLabel = "TARGETS", description = "The same for the other ends.")
    private Path targetFile;

    @Mixin
    private PlaceOptions options;

    @Mixin
    private NearestOption nearest;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private TextOptions text;

    @Mixin
    private ChangesOption changes;

    private record ListedPlace(Place place, List<String> fields) {
        QueryFile.Pair towards(ListedPlace target) {
            List<String> both = new ArrayList<>(fields);
            both.addAll(target.fields);
            return new QueryFile.Pair(place, target.place, both, List.of(), "");
        }
    }

    MatrixCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        changes.refuseToShare(sourceFile);
        changes.refuseToShare(targetFile);
        try (RouteIndex index = RouteIndex.open(file);
                OrderedOutput output = new OrderedOutput(streams.out(), threads.count())) {
            Notation notation = options.notation(
                    index,
                    nearest.isWanted(),
                    changes.read(index, streams, text, Notation.of(index).fields()));
            List<ListedPlace> sources = read(sourceFile, notation);
            List<ListedPlace> targets = targetFile.equals(sourceFile) ? sources : read(targetFile, notation);
            AnswerRows rows = new AnswerRows(notation, false, options.snaps());
            output.submit(out -> rows.header(out, List.of()));
            boolean isByPair = rows.needRoutes() && !isTable(notation);
            int perJob = Math.max(1, (isByPair ? ROUTES_PER_JOB : PAIRS_PER_JOB) / Math.max(1, targets.size()));
            for (int first = 0; first < sources.size(); first += perJob) {
                List<ListedPlace> job = sources.subList(first, Math.min(sources.size(), first + perJob));
                output.submit(out -> answer(out, job, targets, index.router(), notation, rows));
            }
            output.flush();
            farSnaps.summary().ifPresent(streams.err()::println);
        }
        return ExitStatus.DONE;
    }

    private List<ListedPlace> read(Path places, Notation notation) throws IOException {
        try (Lines lines = changes.openOwn(places, streams, text, notation.fields())) {
            Table table = Table.openAlone(lines, notation.fields());
            List<ListedPlace> read = new ArrayList<>();
            for (Table.Row row; (row = table.next()) != null; ) {
                try {
                    read.add(new ListedPlace(
                            notation.place(row.fields()),
                            row.fields().stream()
                                    .map(field -> field.replace(',', '.'))
                                    .toList()));
                } catch (NumberFormatException e) {
                    throw lines.error(Failures.describe(e));
                }
            }
            return read;
        }
    }

    /** Whether a table of roads gives all that a row has. */
    private static boolean isTable(Notation notation) {
        return notation instanceof RoadNotation roads && roads.changes() == null;
    }

    /** A pair is a query of its own where a matrix lacks a figure of its row, or may have moved one of its ends. */
    private void answer(
            Printer out,
            List<ListedPlace> sources,
            List<ListedPlace> targets,
            Router router,
            Notation notation,
            AnswerRows rows) {
        Trip trip = notation.newTrip();
        List<Place> starts = sources.stream().map(ListedPlace::place).toList();
        List<Place> ends = targets.stream().map(ListedPlace::place).toList();
        RoadTrip.Measures table = isTable(notation) ? ((RoadTrip) trip).measure(router, starts, ends) : null;
        double[] lengths = rows.needRoutes() ? null : trip.lengths(router, starts, ends);

        for (int at = 0; at < starts.size() * ends.size(); at++) {
            QueryFile.Pair pair = sources.get(at / ends.size()).towards(targets.get(at % ends.size()));
            if (lengths != null) {
                rows.answer(out, pair, lengths[at], router, trip);
            } else if (table != null && table.stay().test(at)) {
                rows.answer(out, pair, table.seconds()[at], table.metres()[at], (RoadTrip) trip);
                if (Double.isFinite(table.seconds()[at]))
                    farSnaps.add(
                            pair,
                            requireNonNull(pair.from().onRoad()),
                            requireNonNull(pair.to().onRoad()));
            } else {
                rows.answer(out, pair, router, trip);
                farSnaps.add(pair, trip);
            }
        }
    }
}
