package dev.cairn.builder.internal.input.osm;

import dev.cairn.builder.internal.input.osm.tags.Measures;
import dev.cairn.builder.internal.input.osm.tags.Tags;
import dev.cairn.builder.internal.input.osm.tags.Traveller;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The ways that are ferries, which wait for the relations at the end of a file. Who may take a ferry, and how long it takes, often
 * stand only on its route relation.
 */
final class Ferries {
    private final List<Crossing> ways = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    record Crossing(long id, long[] nodes, Tags tags) {}

    /** A route relation. */
    record Line(Set<Long> ways, Tags tags) {}

    void add(Crossing way) {
        ways.add(way);
    }

    void add(Line line) {
        lines.add(line);
    }

    void addAll(Ferries more) {
        ways.addAll(more.ways);
        lines.addAll(more.lines);
    }

    int size() {
        return ways.size() + lines.size();
    }

    /** The ways, each with what it takes from the most generous of its relations, and of those the quickest. */
    List<Crossing> completed(Traveller traveller) {
        Comparator<Tags> bestLast = Comparator.comparing(
                        (Tags tags) -> traveller.along(tags, true).access())
                .thenComparingDouble(
                        tags -> -Measures.seconds(tags.get("duration")).orElse(Double.MAX_VALUE));
        Map<Long, List<Line>> byWay = new HashMap<>();
        for (Line line : lines)
            line.ways()
                    .forEach(way -> byWay.computeIfAbsent(way, unused -> new ArrayList<>())
                            .add(line));
        return ways.stream()
                .map(way -> new Crossing(
                        way.id(),
                        way.nodes(),
                        byWay.getOrDefault(way.id(), List.of()).stream()
                                .map(line -> inherit(way.tags(), line, traveller))
                                .max(bestLast)
                                .orElse(way.tags())))
                .toList();
    }

    /** A way's own tags go first. A duration is that of the whole line, so only a line of one way hands it down. */
    private static Tags inherit(Tags way, Line line, Traveller traveller) {
        Map<String, String> tags = new HashMap<>(way.values());
        if (traveller.accessTags(way).isEmpty()) tags.putAll(traveller.accessTags(line.tags()));
        if (line.ways().size() == 1 && way.get("duration").isEmpty())
            tags.put("duration", line.tags().get("duration"));
        return new Tags(tags);
    }
}
