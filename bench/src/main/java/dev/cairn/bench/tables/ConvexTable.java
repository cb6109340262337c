package dev.cairn.bench.tables;

import dev.cairn.bench.engines.ConnectStage;
import dev.cairn.bench.engines.Engine;
import dev.cairn.bench.engines.Indexes;
import dev.cairn.bench.engines.Instance;
import dev.cairn.bench.engines.Queries;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.memory.Mapping;
import dev.cairn.runtime.internal.query.search.Estimate;
import dev.cairn.runtime.internal.query.search.HierarchySearch;
import dev.cairn.runtime.internal.query.search.heap.BidirectionalSearch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.agrona.collections.IntArrayList;

/** Blum, Li and Storandt on convexity hierarchies, Table 2: the convex CH against the classic one, with 4 moves. */
public final class ConvexTable {
    /** The paper sorts a map's queries by length into this many batches, and has a speed-up for each. */
    static final int BATCHES = 10;

    private static final String CONVEX = "convex+moves4/dijkstra";
    private static final String CLASSIC = "ch+greedy+moves4/dijkstra";

    private final Study study;
    private final Indexes indexes;

    public ConvexTable(Study study) {
        this.study = study;
        indexes = study.indexes();
    }

    public void print() throws IOException {
        Published published = new Published("blum-li-storandt-2");
        Report report = study.report();
        report.heading("Blum, Li and Storandt, Table 2: convex against classic");
        report.paragraph("""
                Builds are the longest of their group. Cairn's convex build includes the decomposition, and the
                paper's does not. The paper's searches never stop early; with a stopping rule like Cairn's, its
                mean speed-up on games is 6.2.""");
        List<Study.Group> groups = study.groups(published.labels());
        report.table("Maps", "Convex build, s", "Classic build, s", "Mean speed-up", "Least", "Greatest");
        for (Study.Group group : groups) report.compare(group.name(), times(group), published.row(group.name()));
        report.table(
                "Maps",
                "Convex edges per edge",
                "Classic edges per edge",
                "Classic expansions",
                "Convex, unrestricted",
                "Convex, restricted");
        Published edges = new Published("blum-li-storandt-edges");
        for (Study.Group group : groups) report.compare(group.name(), group.mean(this::sizes), edges.row(group.name()));
    }

    private double[] times(Study.Group group) throws IOException {
        DoubleSummaryStatistics speedUps = group.each(this::speedUps).stream()
                .flatMapToDouble(Arrays::stream)
                .summaryStatistics();
        return new double[] {
            longestBuild(group, CONVEX),
            longestBuild(group, CLASSIC),
            speedUps.getAverage(),
            speedUps.getMin(),
            speedUps.getMax()
        };
    }

    private double longestBuild(Study.Group group, String variant) throws IOException {
        double longest = 0;
        for (Instance map : group.maps())
            longest = Math.max(longest, indexes.get(map, variant).seconds());
        return longest;
    }

    private double[] speedUps(Instance map) throws IOException {
        Queries queries = Queries.random(map, study.settings().queries());
        Engine convex = indexes.newEngine(map, CONVEX);
        Engine classic = indexes.newEngine(map, CLASSIC);
        queries.check(CONVEX, convex, queries.each(classic::length));
        Stopwatch stopwatch = study.stopwatch();
        return queries.batches(BATCHES, classic::length).stream()
                .mapToDouble(
                        batch -> stopwatch.micros(batch, classic::length) / stopwatch.micros(batch, convex::length))
                .toArray();
    }

    private double[] sizes(Instance map) throws IOException {
        Queries queries = Queries.random(map, study.settings().queries());
        Indexes.Built convex = indexes.get(map, CONVEX);
        return new double[] {
            augmentation(convex),
            augmentation(indexes.get(map, CLASSIC)),
            queries.mean(indexes.newEngine(map, CLASSIC)::expansions),
            unrestrictedExpansions(convex.file(), queries),
            queries.mean(indexes.newEngine(map, CONVEX)::expansions)
        };
    }

    private static double augmentation(Indexes.Built built) {
        return built.count("edges") / built.count("base_edges");
    }

    /** No router ignores a file's bags, so this puts the search together without them. */
    private static double unrestrictedExpansions(Path index, Queries queries) throws IOException {
        try (IndexFile file = IndexFile.open(index, false, Mapping.WINDOW_BITS)) {
            ConnectStage ends = new ConnectStage(file);
            IntArrayList expanded = new IntArrayList();
            HierarchySearch search = new BidirectionalSearch(file, ends.nodes(), Estimate.NONE, null, expanded);
            return queries.mean((from, to) -> {
                expanded.clear();
                if (ends.connect(from, to) > 0) search.weight(ends.source(), ends.target());
                return expanded.size();
            });
        }
    }
}
