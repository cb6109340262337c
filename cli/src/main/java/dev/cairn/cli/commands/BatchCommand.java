package dev.cairn.cli.commands;

import dev.cairn.cli.batch.FarSnaps;
import dev.cairn.cli.batch.OrderedOutput;
import dev.cairn.cli.batch.ScenarioTally;
import dev.cairn.cli.console.ExitStatus;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.console.WrongUsage;
import dev.cairn.cli.options.ChangesOption;
import dev.cairn.cli.options.HeadingOptions;
import dev.cairn.cli.options.NearestOption;
import dev.cairn.cli.options.PlaceOptions;
import dev.cairn.cli.options.SearchOption;
import dev.cairn.cli.options.SmoothOption;
import dev.cairn.cli.options.TextOptions;
import dev.cairn.cli.options.ThreadsOption;
import dev.cairn.runtime.Heading;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.text.answer.AnswerRows;
import dev.cairn.text.answer.Printer;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.io.Lines;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.QueryFile;
import dev.cairn.text.place.Trip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Answers many queries, in the order of the input, as tab-separated values.",
        footer = {
            "",
            "Examples:",
            "  cairn batch depot.cairn picks.csv --paths",
            "  echo 3 5 90 41 | cairn batch depot.cairn -"
        })
final class BatchCommand implements Callable<Integer> {
    private static final int PAIRS_PER_JOB = 256;
    /** Paths are long, so fewer of them wait in memory. */
    private static final int PATHS_PER_JOB = 2;

    private final Streams streams;
    private final ScenarioTally tally = new ScenarioTally();
    private final FarSnaps farSnaps = new FarSnaps();

    @Parameters(index = "0", paramLabel = "FILE", description = "An index.")
    private Path file;

    @Parameters(
            index = "1",
            paramLabel = "QUERIES",
            description =
                    "A table with the columns from_x from_y to_x to_y (from to, on a graph) and perhaps from_heading and to_heading, or a Moving AI scenario file; - is standard input.")
    private Path queries;

    @Option(names = "--paths", description = "Also print each path and its turns.")
    private boolean paths;

    @Mixin
    private SearchOption search;

    @Mixin
    private PlaceOptions places;

    @Mixin
    private HeadingOptions headings;

    @Mixin
    private NearestOption nearest;

    @Mixin
    private SmoothOption smooth;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private TextOptions text;

    @Mixin
    private ChangesOption changes;

    BatchCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        changes.refuseToShare(queries);
        try (RouteIndex index = RouteIndex.open(file);
                OrderedOutput output = new OrderedOutput(streams.out(), threads.count());
                Lines lines = changes.openOwn(
                        queries, streams, text, Notation.of(index).queryFields())) {
            Notation notation = smooth.applyTo(places.notation(
                    index,
                    nearest.isWanted(),
                    changes.read(index, streams, text, Notation.of(index).queryFields())));
            Heading first = headings.from(notation);
            Heading last = headings.to(notation);
            QueryFile pairs = new QueryFile(lines, notation, paths);
            AnswerRows rows = new AnswerRows(notation, paths, places.snaps());
            Supplier<Router> routers = search.routers(index);
            output.submit(out -> rows.header(out, pairs.extraNames()));
            ThreadLocal<Trip> trips = ThreadLocal.withInitial(notation::newTrip);
            answerAll(
                    pairs,
                    (out, pair) -> {
                        tally.add(
                                pair.statedLength(),
                                rows.answer(out, pair.orFacing(first, last), routers.get(), trips.get()));
                        farSnaps.add(pair, trips.get());
                    },
                    output);
            tally.summary().ifPresent(streams.err()::println);
            farSnaps.summary().ifPresent(streams.err()::println);
        } catch (BadSetting e) {
            throw new WrongUsage(e);
        }
        return ExitStatus.DONE;
    }

    /** Whatever came before a bad line is answered, and so is whatever has come while the input pauses. */
    private void answerAll(QueryFile pairs, BiConsumer<Printer, QueryFile.Pair> rows, OrderedOutput output)
            throws IOException {
        List<QueryFile.Pair> waiting = new ArrayList<>();
        try {
            for (QueryFile.Pair pair; (pair = pairs.next()) != null; ) {
                waiting.add(pair);
                boolean paused = !pairs.ready();
                if (paused || waiting.size() == (paths ? PATHS_PER_JOB : PAIRS_PER_JOB)) submit(waiting, rows, output);
                if (paused) output.flush();
            }
        } finally {
            submit(waiting, rows, output);
            output.flush();
        }
    }

    private static void submit(
            List<QueryFile.Pair> waiting, BiConsumer<Printer, QueryFile.Pair> rows, OrderedOutput output)
            throws IOException {
        List<QueryFile.Pair> job = List.copyOf(waiting);
        waiting.clear();
        output.submit(out -> job.forEach(pair -> rows.accept(out, pair)));
    }
}
