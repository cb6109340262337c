package dev.cairn.bench.tables;

import static java.util.Objects.requireNonNull;

import dev.cairn.bench.engines.Contender;
import dev.cairn.bench.engines.Instance;
import dev.cairn.bench.engines.Queries;
import dev.cairn.bench.engines.TextbookSearch;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.memory.Mapping;
import dev.cairn.runtime.internal.map.graph.ConvexParts;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Blum, Li and Storandt on convexity hierarchies, Table 2: the convex CH against others, measured as they do. */
public final class ConvexTable {
    /** The paper sorts a map's queries by length into this many batches, and has a speed-up for each. */
    static final int BATCHES = 10;

    private static final List<String> GROUPS = List.of("games", "mazes", "rooms", "random", "cities");
    private static final String CONVEX = "convex";

    private final Study study;

    /** One hierarchy on one map. The times are for each batch, with searches that run to the end and that stop early. */
    private record Outcome(double edgesPerEdge, double seconds, double expansions, double[] whole, double[] stopping) {}

    private record Comparison(Outcome rival, Outcome convex) {
        double speedUp(Function<Outcome, double[]> times, int batch) {
            return times.apply(rival)[batch] / times.apply(convex)[batch];
        }

        DoubleStream speedUps(Function<Outcome, double[]> times) {
            return IntStream.range(0, BATCHES).mapToDouble(batch -> speedUp(times, batch));
        }
    }

    public ConvexTable(Study study) {
        this.study = study;
    }

    public void print() throws IOException {
        Published published = new Published("blum-li-storandt-2");
        Report report = study.report();
        report.heading("Blum, Li and Storandt, Table 2: convex against classic");
        report.paragraph("""
                Speed-ups are those of the convex hierarchy over the row's, for each map and batch. Builds are the
                longest of their group. Cairn's convex build includes the decomposition, and the paper's does not.""");
        List<Study.Group> groups = study.groups(GROUPS);
        report.table(
                "Maps, hierarchy",
                "Edges per edge",
                "Build, s",
                "Expansions",
                "Mean speed-up",
                "Least",
                "Greatest",
                "Nearest batch",
                "Farthest",
                "Mean if stopping early");
        for (Study.Group group : groups) {
            Map<String, List<Comparison>> rows = new LinkedHashMap<>();
            for (Instance map : group.maps()) {
                Map<String, Outcome> outcomes = measure(map);
                Outcome convex = requireNonNull(outcomes.get(CONVEX));
                outcomes.forEach(
                        (name, rival) -> rows.computeIfAbsent(group.name() + ", " + name, key -> new ArrayList<>())
                                .add(new Comparison(rival, convex)));
            }
            rows.forEach((label, maps) -> report.compare(label, row(maps), published.row(label)));
        }
    }

    private static double[] row(List<Comparison> maps) {
        DoubleSummaryStatistics speedUps = maps.stream()
                .flatMapToDouble(map -> map.speedUps(Outcome::whole))
                .summaryStatistics();
        return new double[] {
            mean(maps, map -> map.rival().edgesPerEdge()),
            maps.stream().mapToDouble(map -> map.rival().seconds()).max().orElseThrow(),
            mean(maps, map -> map.rival().expansions()),
            speedUps.getAverage(),
            speedUps.getMin(),
            speedUps.getMax(),
            mean(maps, map -> map.speedUp(Outcome::whole, 0)),
            mean(maps, map -> map.speedUp(Outcome::whole, BATCHES - 1)),
            mean(maps, map -> map.speedUps(Outcome::stopping).sum() / BATCHES)
        };
    }

    private static double mean(List<Comparison> maps, ToDoubleFunction<Comparison> value) {
        return maps.stream().mapToDouble(value).average().orElseThrow();
    }

    private Map<String, Outcome> measure(Instance map) throws IOException {
        Path scratch = study.indexes().scratch("contender.cairn");
        Map<String, Contender> contenders = new LinkedHashMap<>();
        contenders.put("classic", Contender.classic(map, node -> node, scratch));
        contenders.put("classic, ties mixed", Contender.classic(map, HashCommon::murmurHash3, scratch));
        contenders.put("greedy", Contender.greedy(map, scratch));
        Contender convex = Contender.convex(map, scratch);
        contenders.put("convex, unrestricted", convex);
        try (IndexFile bags = IndexFile.open(scratch, false, new Mapping(Mapping.WINDOW_BITS))) {
            contenders.put(CONVEX, convex.within(new ConvexParts(bags)));
            Queries queries = Queries.random(map, study.settings().queries());
            double[] weights = queries.each(convex.newSearch(true)::weight);
            List<Queries> batches = queries.batches(BATCHES, weights);
            Map<String, Outcome> outcomes = new LinkedHashMap<>();
            contenders.forEach((name, contender) -> {
                queries.check(name, contender.newSearch(true)::weight, weights);
                outcomes.put(
                        name,
                        new Outcome(
                                contender.edgesPerEdge(),
                                contender.seconds(),
                                queries.mean(contender.newSearch(false)::expansions),
                                times(batches, contender.newSearch(false)),
                                times(batches, contender.newSearch(true))));
            });
            return outcomes;
        }
    }

    private double[] times(List<Queries> batches, TextbookSearch search) {
        return batches.stream()
                .mapToDouble(batch -> study.stopwatch().micros(batch, search::weight))
                .toArray();
    }
}
