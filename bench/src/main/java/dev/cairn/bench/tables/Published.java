package dev.cairn.bench.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A paper's table, from a resource with one row a line: a label, then its values, with bars between them. */
final class Published {
    private final Map<String, List<String>> rows = new LinkedHashMap<>();

    Published(String table) throws IOException {
        try (InputStream in = requireNonNull(Published.class.getResourceAsStream(table + ".txt"), table)) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.strip().split(" *\\| *", -1)))
                    .forEach(cells -> rows.put(cells.get(0), cells.subList(1, cells.size())));
        }
    }

    List<String> labels() {
        return List.copyOf(rows.keySet());
    }

    /** Empty if the paper has no such row. */
    List<String> row(String label) {
        return rows.getOrDefault(label, List.of());
    }
}
