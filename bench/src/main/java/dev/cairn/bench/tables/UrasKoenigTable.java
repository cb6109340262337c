package dev.cairn.bench.tables;

import dev.cairn.bench.engines.ConnectStage;
import dev.cairn.bench.engines.Engine;
import dev.cairn.bench.engines.Indexes;
import dev.cairn.bench.engines.Instance;
import dev.cairn.bench.engines.Queries;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.memory.Mapping;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Uras and Koenig on subgoal graphs and contraction hierarchies, Table 1, with each query's time split by stage. */
public final class UrasKoenigTable {
    private static final List<String> GROUPS = List.of("games", "mazes", "random", "rooms");

    /** The paper contracts greedily, and searches with A* from both ends in all rows but one. */
    private static final List<Algorithm> ALGORITHMS = List.of(
            new Algorithm("SG", "sg/astar"),
            new Algorithm("CH-DM", "ch-m+greedy/dijkstra"),
            new Algorithm("CH-M", "ch-m+greedy/astar"),
            new Algorithm("CH", "ch+greedy/astar"),
            new Algorithm("CH-R", "ch-r+greedy/astar"),
            new Algorithm("RCH", "rch/astar"),
            new Algorithm("CH-SL", "ch-sl/astar"),
            new Algorithm("CH-SG", "ch-sg+greedy/astar"),
            new Algorithm("CH-SG-R", "ch-sg-r+greedy/astar"),
            new Algorithm("RCH-SG", "rch-sg/astar"),
            new Algorithm("N-SG", "n-sg/astar"));

    private final Study study;
    private final Map<Path, Baseline> baselines = new LinkedHashMap<>();

    private record Algorithm(String name, String variant) {}

    private record Baseline(Queries queries, double[] lengths, double micros) {}

    public UrasKoenigTable(Study study) {
        this.study = study;
    }

    public void print() throws IOException {
        Published published = new Published("uras-koenig-1");
        Report report = study.report();
        report.heading("Uras and Koenig, Table 1: trade-offs");
        report.paragraph(
                "Search is the time for a length less connect. Refine is the time for a path less that for a length.");
        List<Study.Group> groups = study.groups(GROUPS);
        Map<Algorithm, List<double[]>> means = new LinkedHashMap<>();
        for (Study.Group group : groups) {
            beginTable(group.name());
            for (Algorithm algorithm : ALGORITHMS) {
                double[] mean = group.mean(map -> measure(map, algorithm.variant()));
                means.computeIfAbsent(algorithm, key -> new ArrayList<>()).add(mean);
                report.compare(algorithm.name(), row(mean), published.row(group.name() + " " + algorithm.name()));
            }
        }
        if (groups.size() < GROUPS.size()) return;
        beginTable("all");
        means.forEach((algorithm, rows) ->
                report.compare(algorithm.name(), row(Study.mean(rows)), published.row("all " + algorithm.name())));
    }

    private void beginTable(String group) {
        study.report().table(group, "Build, s", "MB", "Speed-up over A*", "Connect, µs", "Search, µs", "Refine, µs");
    }

    /** As in the paper, the speed-up is a ratio of means. Noise can make a difference of two times negative. */
    private static double[] row(double[] mean) {
        double plain = mean[2];
        double connect = mean[3];
        double length = mean[4];
        double path = mean[5];
        return new double[] {
            mean[0], mean[1], plain / path, connect, Math.max(0, length - connect), Math.max(0, path - length)
        };
    }

    private double[] measure(Instance map, String variant) throws IOException {
        Baseline baseline = baseline(map);
        Queries queries = baseline.queries();
        Indexes.Built built = study.indexes().get(map, variant);
        Engine engine = study.indexes().newEngine(map, variant);
        queries.check(variant, engine::length, baseline.lengths());
        Stopwatch stopwatch = study.stopwatch();
        try (IndexFile file = IndexFile.open(built.file(), false, new Mapping(Mapping.WINDOW_BITS))) {
            return new double[] {
                built.seconds(),
                built.index().info().bytes() / 1e6,
                baseline.micros(),
                stopwatch.micros(queries, new ConnectStage(file)::connect),
                stopwatch.micros(queries, engine::length),
                stopwatch.micros(queries, engine::path)
            };
        }
    }

    private Baseline baseline(Instance map) throws IOException {
        Baseline baseline = baselines.get(map.file());
        if (baseline == null) {
            Queries queries = Queries.usual(map, study.settings().queries());
            Engine plain = map.newPlainSearch();
            baseline = new Baseline(
                    queries, queries.each(plain::length), study.stopwatch().micros(queries, plain::path));
            baselines.put(map.file(), baseline);
        }
        return baseline;
    }
}
