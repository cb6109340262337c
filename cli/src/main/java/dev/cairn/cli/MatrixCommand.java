package dev.cairn.cli;

import dev.cairn.builder.internal.text.Lines;
import dev.cairn.builder.internal.text.Table;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import dev.cairn.runtime.internal.answer.Notation;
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

    private final Streams streams;

    @Parameters(index = "0", paramLabel = "FILE", description = "An index.")
    private Path file;

    @Parameters(index = "1", paramLabel = "SOURCES", description = "One place a line; - is standard input.")
    private Path sourceFile;

    @Parameters(index = "2", paramLabel = "TARGETS", description = "The same for the other ends.")
    private Path targetFile;

    @Mixin
    private ThreadsOption threads;

    private record Place(int node, String fields) {}

    MatrixCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        try (RouteIndex index = RouteIndex.open(file);
                OrderedOutput output = new OrderedOutput(streams.out(), threads.count())) {
            Notation notation = Notation.of(index);
            List<Place> sources = read(sourceFile, notation);
            List<Place> targets = targetFile.equals(sourceFile) ? sources : read(targetFile, notation);
            AnswerRows rows = new AnswerRows(index, notation, false);
            streams.out().append(rows.header(List.of()));
            int perJob = Math.max(1, PAIRS_PER_JOB / Math.max(1, targets.size()));
            for (int first = 0; first < sources.size(); first += perJob) {
                List<Place> job = sources.subList(first, Math.min(sources.size(), first + perJob));
                output.submit(() -> answer(job, targets, index.router(), rows));
            }
            output.flush();
        }
        return Cairn.DONE;
    }

    private List<Place> read(Path places, Notation notation) throws IOException {
        try (Lines lines = streams.lines(places)) {
            Table table = Table.open(
                    lines,
                    notation.suffixes().stream()
                            .map(suffix -> suffix.isEmpty() ? "id" : suffix.substring(1))
                            .toList());
            List<Place> read = new ArrayList<>();
            for (Table.Row row; (row = table.next()) != null; ) {
                try {
                    read.add(new Place(notation.node(row.fields()), String.join("\t", row.fields())));
                } catch (NumberFormatException e) {
                    throw lines.error(Failures.describe(e));
                }
            }
            return read;
        }
    }

    private static CharSequence answer(List<Place> sources, List<Place> targets, Router router, AnswerRows rows) {
        double[] lengths = new double[sources.size() * targets.size()];
        router.distances(
                sources.stream().mapToInt(Place::node).toArray(),
                targets.stream().mapToInt(Place::node).toArray(),
                lengths);
        StringBuilder text = new StringBuilder();
        int pair = 0;
        for (Place from : sources) {
            for (Place to : targets)
                rows.begin(text, from.fields() + '\t' + to.fields(), from.node(), to.node(), lengths[pair++])
                        .append('\n');
        }
        return text;
    }
}
