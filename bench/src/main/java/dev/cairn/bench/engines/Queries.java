package dev.cairn.bench.engines;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.text.io.Lines;
import dev.cairn.text.io.TextRules;
import dev.cairn.text.table.Scenario;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pairs of places. The same map always gives the same pairs, so all engines answer the same questions. */
public record Queries(int[] from, int[] to) {
    private static final long SEED = 1;

    /** GraphHopper rounds each weight, by a few parts in a million. */
    private static final double TOLERANCE = 2e-5;

    /** Anything that one query yields, such as a length or a count. */
    @FunctionalInterface
    public interface Measure {
        double of(int from, int to);
    }

    private record Pair(int from, int to) {}

    private static Queries of(List<Pair> pairs) {
        return new Queries(
                pairs.stream().mapToInt(Pair::from).toArray(),
                pairs.stream().mapToInt(Pair::to).toArray());
    }

    /** A sample of the map's scenario if it has one, shuffled because scenarios are sorted by length. Else random pairs. */
    public static Queries usual(Instance instance, int most) throws IOException {
        Optional<Path> scenario = instance.scenario();
        if (scenario.isEmpty()) return random(instance, most);
        List<Pair> pairs = read(scenario.get(), (CellGrid) instance.map());
        Collections.shuffle(pairs, new Random(SEED));
        return of(pairs.subList(0, Math.min(most, pairs.size())));
    }

    private static List<Pair> read(Path scenario, CellGrid grid) throws IOException {
        List<Pair> pairs = new ArrayList<>();
        try (Lines lines = TextRules.QUIET.open(scenario)) {
            if (!Scenario.begins(lines)) throw lines.error("this is no scenario file");
            for (Scenario query; (query = Scenario.next(lines)) != null; ) {
                List<String> cells = query.cells();
                pairs.add(new Pair(
                        cell(lines, cells.get(0), cells.get(1), grid), cell(lines, cells.get(2), cells.get(3), grid)));
            }
            if (pairs.isEmpty()) throw lines.error("there are no queries");
        }
        return pairs;
    }

    private static int cell(Lines lines, String x, String y, CellGrid grid) throws IOException {
        GridShape shape = grid.shape();
        return shape.cell(
                (int) lines.integer(x, "x", 0, shape.width() - 1), (int) lines.integer(y, "y", 0, shape.height() - 1));
    }

    /** Both ends lie in one component: an index refuses other pairs at once, while A* would flood the map. */
    public static Queries random(Instance instance, int count) {
        Adjacency arcs = instance.arcs();
        if (arcs.arcs() == 0) throw new IllegalArgumentException(instance.file() + ": no two places are joined");
        int[] components = arcs.components();
        Random random = new Random(SEED);
        return of(Stream.generate(() -> new Pair(random.nextInt(arcs.nodes()), random.nextInt(arcs.nodes())))
                .filter(pair -> pair.from() != pair.to() && components[pair.from()] == components[pair.to()])
                .limit(count)
                .toList());
    }

    public int size() {
        return from.length;
    }

    public double[] each(Measure measure) {
        return IntStream.range(0, size())
                .mapToDouble(i -> measure.of(from[i], to[i]))
                .toArray();
    }

    public double mean(Measure measure) {
        double sum = 0;
        for (int i = 0; i < size(); i++) sum += measure.of(from[i], to[i]);
        return sum / size();
    }

    /** Splits the pairs into batches of about one size, by the keys that {@link #each} gave, least first. */
    public List<Queries> batches(int count, double[] keys) {
        List<Pair> sorted = IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .map(i -> new Pair(from[i], to[i]))
                .toList();
        return IntStream.range(0, count)
                .mapToObj(batch -> of(sorted.subList(batch * size() / count, (batch + 1) * size() / count)))
                .toList();
    }

    /** Fails unless an engine finds the lengths that {@link #each} gave for another. */
    public void check(String name, Measure length, double[] lengths) {
        for (int i = 0; i < size(); i++) {
            double found = length.of(from[i], to[i]);
            if (found != lengths[i] && !(Math.abs(found / lengths[i] - 1) <= TOLERANCE))
                throw new IllegalStateException(name + " finds the length " + found + " from " + from[i] + " to "
                        + to[i] + ", not " + lengths[i]);
        }
    }
}
