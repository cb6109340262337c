package dev.cairn.bench.tables;

import dev.cairn.bench.engines.CairnEngine;
import dev.cairn.bench.engines.Indexes;
import dev.cairn.bench.engines.Instance;
import dev.cairn.bench.engines.PlainSearch;
import dev.cairn.bench.engines.Queries;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;

/** Storandt, "Contraction Hierarchies on Grid Graphs" (2013), Tables 1 and 2. */
public final class StorandtTables {
    private static final String CH = "ch+greedy";

    /** The paper's hierarchy keeps the paths with the fewest turns, as the second does. */
    private static final List<String> HIERARCHIES = List.of(CH, "turns-cells+greedy");

    private final Study study;
    private final Report report;

    public StorandtTables(Study study) {
        this.study = study;
        report = study.report();
    }

    public void printConstruction() throws IOException {
        Published published = new Published("storandt-1");
        report.heading("Storandt, Table 1 (right): construction with 8 moves");
        List<Study.Group> groups = study.groups(published.labels());
        report.table("Maps, index", "Edges", "CH edges", "Augmentation", "Seconds");
        for (Study.Group group : groups) {
            for (String index : HIERARCHIES) {
                report.compare(
                        group.name() + ", `" + index + "`",
                        withAugmentation(group.mean(map -> construction(map, index))),
                        published.row(group.name()));
            }
        }
    }

    public void printDeletions() throws IOException {
        Published published = new Published("storandt-1-left");
        int side = study.settings().side();
        report.heading("Storandt, Table 1 (left): construction with 4 moves");
        report.paragraph("Grids of side " + side + " (512) with cells deleted at random.");
        report.table("Deleted, index", "Edges", "CH edges", "Augmentation", "Seconds");
        for (String percent : published.labels()) {
            Instance map = generate(side, Integer.parseInt(percent));
            for (String index : HIERARCHIES) {
                report.compare(
                        percent + "%, `" + index + "`",
                        withAugmentation(construction(map, index + "+moves4")),
                        published.row(percent));
            }
        }
    }

    private Instance generate(int side, int percent) throws IOException {
        Random random = new Random(percent);
        StringBuilder text = new StringBuilder("type octile\nheight " + side + "\nwidth " + side + "\nmap\n");
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) text.append(random.nextInt(100) < percent ? '@' : '.');
            text.append('\n');
        }
        return Instance.read(Files.writeString(study.indexes().scratch("deleted-" + percent + ".map"), text));
    }

    private double[] construction(Instance map, String index) throws IOException {
        Indexes.Built built = study.indexes().get(map, index);
        return new double[] {built.count("base_edges"), built.count("edges"), built.seconds()};
    }

    /** As in the paper, a group's is the ratio of its means. */
    private static double[] withAugmentation(double[] built) {
        return new double[] {built[0], built[1], built[1] / built[0], built[2]};
    }

    public void printQueries() throws IOException {
        Published published = new Published("storandt-2");
        report.heading("Storandt, Table 2: expansions");
        report.paragraph(
                "Random pairs on `" + CH + "`. CH-A* is the search `marked`, and the ratios compare A* with it.");
        List<Study.Group> groups = study.groups(published.labels());
        report.table("Maps", "Path size", "A*", "CH-Dijkstra", "CH-A*", "Ratio of expansions", "Ratio of times");
        for (Study.Group group : groups) {
            double[] mean = group.mean(this::queries);
            double[] row = {mean[0], mean[1], mean[2], mean[3], mean[1] / mean[3], mean[4] / mean[5]};
            report.compare(group.name(), row, published.row(group.name()));
        }
    }

    /** The first four columns, then the times of A* and CH-A*. */
    private double[] queries(Instance map) throws IOException {
        Queries queries = Queries.random(map, study.settings().queries());
        PlainSearch plain = map.newPlainSearch();
        CairnEngine dijkstra = study.indexes().newEngine(map, CH + "/dijkstra");
        CairnEngine marked = study.indexes().newEngine(map, CH + "/marked");
        queries.check("marked", marked::length, queries.each(plain::length));
        return new double[] {
            queries.mean(marked::pathSize),
            queries.mean(plain::expansions),
            queries.mean(dijkstra::expansions),
            queries.mean(marked::expansions),
            study.stopwatch().micros(queries, plain::path),
            study.stopwatch().micros(queries, marked::path)
        };
    }
}
