package dev.cairn.cli.commands;

import dev.cairn.cli.bench.Benchmark;
import dev.cairn.cli.bench.Load;
import dev.cairn.cli.bench.Pairs;
import dev.cairn.cli.bench.Report;
import dev.cairn.cli.console.ExitStatus;
import dev.cairn.cli.console.Outputs;
import dev.cairn.cli.console.Streams;
import dev.cairn.cli.console.WrongUsage;
import dev.cairn.cli.options.MapFile;
import dev.cairn.cli.options.SearchOption;
import dev.cairn.cli.options.TextOptions;
import dev.cairn.cli.options.ThreadsOption;
import dev.cairn.runtime.Capability;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.place.Notation;
import dev.cairn.text.place.QueryFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Measures throughput, latency and allocation, for lengths and for paths.",
        footer = {
            "",
            "Examples:",
            "  cairn bench depot.cairn --threads 1",
            "  cairn bench depot.cairn picks.csv --rate 20000 --png latency.png"
        })
final class BenchCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(index = "0", paramLabel = "FILE", description = "An index.")
    private Path file;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "QUERIES",
            description = "Pairs, as for batch. Default: 10,000 random pairs of open places.")
    private @Nullable Path queries;

    @Option(
            names = "--rate",
            paramLabel = "N",
            description =
                    "Queries that arrive each second, for all threads together. Latency then includes waiting. Default: flat out.")
    private @Nullable Double rate;

    @Option(
            names = "--seconds",
            paramLabel = "N",
            description = "How long to time lengths, and then paths. Default: 3.")
    private double seconds = 3;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(names = "--png", paramLabel = "PICTURE", description = "Also plot latency against percentile.")
    private @Nullable Path png;

    @Mixin
    private SearchOption search;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private TextOptions text;

    BenchCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        Load load = new Load(
                threads.count(),
                rate == null ? Load.FLAT_OUT : within("--rate", rate, 1, 1e9),
                within("--seconds", seconds, 0.01, 3600));
        if (png != null) {
            Outputs.refuseToOverwrite(file, png);
            if (queries != null) Outputs.refuseToOverwrite(queries, png);
        }
        Report report = measure(load);
        streams.println(json ? report.json() : report.table());
        if (png != null) Outputs.write(png, out -> ImageIO.write(report.plot(), "png", out));
        return ExitStatus.DONE;
    }

    private Report measure(Load load) throws IOException {
        long start = System.nanoTime();
        try (RouteIndex index = RouteIndex.open(file)) {
            long openNanos = System.nanoTime() - start;
            Pairs pairs = queries == null ? draw(index) : read(queries, index);
            try (Benchmark benchmark = new Benchmark(() -> search.newRouter(index), pairs, load)) {
                return benchmark.run(MapFile.stem(file), openNanos);
            }
        }
    }

    private Pairs draw(RouteIndex index) throws BadInput {
        Pairs pairs = Pairs.random(index);
        if (pairs.size() == 0)
            throw new BadInput(file, "too few places are open to draw random pairs; give a file of QUERIES");
        return pairs;
    }

    private Pairs read(Path source, RouteIndex index) throws IOException {
        try (Lines lines = streams.lines(source, text.charset(), text.columns())) {
            if (index.capabilities().contains(Capability.ROADS))
                throw new WrongUsage("on roads, bench times random junctions; leave QUERIES out");
            QueryFile rows = new QueryFile(lines, Notation.of(index), false);
            IntStream.Builder ends = IntStream.builder();
            for (QueryFile.Pair pair; (pair = rows.next()) != null; )
                ends.add(pair.from().node()).add(pair.to().node());
            Pairs pairs = Pairs.shuffled(ends.build());
            if (pairs.size() == 0)
                throw new BadInput(lines.name(), "there are no queries; leave QUERIES out for random pairs");
            return pairs;
        }
    }

    private static double within(String option, double value, double least, double most) {
        if (value >= least && value <= most) return value;
        throw new WrongUsage(
                option + " must be from " + Decimals.format(least) + " to " + Decimals.format(most) + ", not " + value);
    }
}
