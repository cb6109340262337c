package dev.cairn.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cairn.bench.engines.Indexes;
import dev.cairn.bench.tables.ConvexTable;
import dev.cairn.bench.tables.HaraborStuckeyTable;
import dev.cairn.bench.tables.Report;
import dev.cairn.bench.tables.Settings;
import dev.cairn.bench.tables.Stopwatch;
import dev.cairn.bench.tables.StorandtTables;
import dev.cairn.bench.tables.Study;
import dev.cairn.bench.tables.UrasKoenigTable;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;

/** Prints the papers' tables as Markdown, with Cairn's values beside the published ones. */
public final class PaperTables {
    private static final String USAGE =
            "usage: PaperTables FOLDER [TABLE...] [--maps-per-group N] [--queries N] [--millis N] [--side N] [--boxes PERCENT]";

    @FunctionalInterface
    private interface Printer {
        void print(Study study) throws IOException;
    }

    private record Table(String name, Printer printer) {}

    private static final List<Table> TABLES = List.of(
            new Table("storandt-1", study -> new StorandtTables(study).printConstruction()),
            new Table("storandt-1-left", study -> new StorandtTables(study).printDeletions()),
            new Table("storandt-2", study -> new StorandtTables(study).printQueries()),
            new Table("uras-koenig-1", study -> new UrasKoenigTable(study).print()),
            new Table("harabor-stuckey-4", study -> new HaraborStuckeyTable(study).print()),
            new Table("convex", study -> new ConvexTable(study).print()));

    private PaperTables() {}

    public static void main(String[] arguments) throws IOException {
        try {
            print(Settings.parse(List.of(arguments)), new PrintStream(System.out, true, UTF_8));
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.err.println(USAGE);
            System.exit(2);
        }
    }

    static void print(Settings settings, PrintStream out) throws IOException {
        List<Table> tables = settings.tables().isEmpty()
                ? TABLES
                : settings.tables().stream().map(PaperTables::named).toList();
        Report report = new Report(out);
        report.paragraph(
                "Each cell has Cairn's value, then the published one in brackets. The papers used other machines and more maps.");
        try (Indexes indexes = new Indexes()) {
            Study study = new Study(settings, indexes, new Stopwatch(settings.timing()), report);
            for (Table table : tables) table.printer().print(study);
        }
    }

    private static Table named(String name) {
        return TABLES.stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        name + " is none of " + TABLES.stream().map(Table::name).toList()));
    }
}
