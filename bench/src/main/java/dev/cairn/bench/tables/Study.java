package dev.cairn.bench.tables;

import dev.cairn.bench.engines.Indexes;
import dev.cairn.bench.engines.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What all tables of one run share. */
public record Study(Settings settings, Indexes indexes, Stopwatch stopwatch, Report report) {
    /** The maps of one sub-folder. */
    record Group(String name, List<Instance> maps) {
        List<double[]> each(Experiment experiment) throws IOException {
            List<double[]> rows = new ArrayList<>();
            for (Instance map : maps) rows.add(experiment.on(map));
            return rows;
        }

        /** Every map counts the same, however many queries it has. */
        double[] mean(Experiment experiment) throws IOException {
            return Study.mean(each(experiment));
        }
    }

    /** Measures one row's values on one map. */
    @FunctionalInterface
    interface Experiment {
        double[] on(Instance map) throws IOException;
    }

    static double[] mean(List<double[]> rows) {
        double[] means = new double[rows.get(0).length];
        Arrays.setAll(
                means, column -> rows.stream().mapToDouble(row -> row[column]).sum() / rows.size());
        return means;
    }

    /** Reads the groups that have maps, and says in the report which maps those are. */
    List<Group> groups(List<String> names) throws IOException {
        List<Group> groups = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (String name : names) {
            List<Instance> maps = new ArrayList<>();
            for (Path file : smallestMaps(name)) maps.add(Instance.read(file));
            if (!maps.isEmpty()) groups.add(new Group(name, maps));
            notes.add("- " + name + ": "
                    + (maps.isEmpty()
                            ? "skipped, as there are no maps"
                            : maps.stream().map(Instance::name).collect(Collectors.joining(", "))));
        }
        report.paragraph(String.join("\n", notes));
        return groups;
    }

    private List<Path> smallestMaps(String group) throws IOException {
        Path folder = settings.folder().resolve(group);
        if (!Files.isDirectory(folder)) return List.of();
        String pattern = group.equals("roads") ? ".*\\.gr(\\.gz)?" : ".*\\.map(\\.gz)?";
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted(Comparator.comparingLong(
                                    (Path file) -> file.toFile().length())
                            .thenComparing(Comparator.naturalOrder()))
                    .limit(settings.mapsPerGroup())
                    .toList();
        }
    }
}
