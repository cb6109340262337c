package dev.cairn.bench.tables;

import dev.cairn.bench.engines.CairnEngine;
import dev.cairn.bench.engines.Instance;
import dev.cairn.bench.engines.PlainSearch;
import dev.cairn.bench.engines.Queries;
import dev.cairn.runtime.Search;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Harabor and Stuckey, "Forward Search in Contraction Hierarchies", Table 4. */
public final class HaraborStuckeyTable {
    private static final int NO_BOXES = -1;
    private static final List<Algorithm> ALGORITHMS = List.of(
            new Algorithm("BCH", Search.DIJKSTRA, NO_BOXES),
            new Algorithm("BCH+BB (Dijk 100%)", Search.DIJKSTRA, 100),
            new Algorithm("FCH", Search.FORWARD, NO_BOXES),
            new Algorithm("FCH+BB (DFS)", Search.FORWARD, 0),
            new Algorithm("FCH+BB (Dijk 1%)", Search.FORWARD, 1),
            new Algorithm("FCH+BB (Dijk 10%)", Search.FORWARD, 10),
            new Algorithm("FCH+BB (Dijk 100%)", Search.FORWARD, 100));

    private final Study study;
    private final Report report;

    private record Algorithm(String name, Search search, int boxes) {
        String variant() {
            return (boxes == NO_BOXES ? "ch+forward/" : "ch+boxes" + boxes + "/") + search;
        }
    }

    public HaraborStuckeyTable(Study study) {
        this.study = study;
        report = study.report();
    }

    public void print() throws IOException {
        Published published = new Published("harabor-stuckey-4");
        report.heading("Harabor and Stuckey, Table 4: expansions");
        report.paragraph(
                "Random pairs. Where a graph has coordinates, Cairn's forward search is guided by an estimate.");
        for (Study.Group group : study.groups(List.of("roads"))) {
            for (Instance graph : group.maps()) print(graph, published);
        }
    }

    private void print(Instance graph, Published published) throws IOException {
        Queries queries = Queries.random(graph, study.settings().queries());
        PlainSearch plain = graph.newPlainSearch();
        double[] lengths = queries.each(plain::length);
        int mostBoxes = graph.coordinates().isPresent() ? study.settings().boxes() : NO_BOXES;
        report.table(graph.name(), "Min.", "Q1", "Median", "Mean", "Q3", "Max.");
        report.compare("Dijkstra", summary(queries.each(plain::expansions)), published.row(graph.name() + " Dijkstra"));
        for (Algorithm algorithm : ALGORITHMS) {
            if (algorithm.boxes() > mostBoxes) continue;
            CairnEngine engine = study.indexes().newEngine(graph, algorithm.variant());
            queries.check(algorithm.name(), engine::length, lengths);
            report.compare(
                    algorithm.name(),
                    summary(queries.each(engine::expansions)),
                    published.row(graph.name() + " " + algorithm.name()));
        }
        if (mostBoxes == NO_BOXES) report.paragraph("Boxes need coordinates, in " + graph.name() + ".co.");
        else if (mostBoxes < 100) report.paragraph("`--boxes 100` adds the remaining rows.");
    }

    private static double[] summary(double[] counts) {
        Arrays.sort(counts);
        int last = counts.length - 1;
        double mean = Arrays.stream(counts).sum() / counts.length;
        return new double[] {counts[0], counts[last / 4], counts[last / 2], mean, counts[last - last / 4], counts[last]
        };
    }
}
