package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.hierarchy.base.Corners;
import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.hierarchy.graph.PerSide;
import dev.cairn.builder.internal.hierarchy.graph.TreeSchedule;
import dev.cairn.builder.internal.hierarchy.turns.PathTurns;
import dev.cairn.builder.internal.output.unpack.Departures;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.label.Labels;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Derives hierarchical hub labels from a hierarchy, from the top down, and writes them as {@link Labels} describes.
 * While they are worked out they take 24 bytes an entry, off the heap.
 */
public final class HubLabels implements AutoCloseable {
    private static final int SAMPLES = 64;
    private static final int BYTES_PER_ENTRY = 8;
    private static final double SECONDS_PER_PAIR_OF_ENTRIES = 3e-9;

    /** With turns a hub may have several entries, and an entry has its code too. */
    private static final double GROWTH_WITH_TURNS = 2;

    private final Hierarchy hierarchy;
    private final @Nullable PerSide<PathTurns> turns;
    private final @Nullable PerSide<Departures> departures;
    private final PerSide<LabelTable> tables;

    private HubLabels(
            Hierarchy hierarchy, @Nullable PerSide<PathTurns> turns, @Nullable PerSide<Departures> departures) {
        this.departures = departures;
        this.hierarchy = hierarchy;
        this.turns = turns;
        tables = PerSide.of(hierarchy.base(), side -> new LabelTable(hierarchy.nodes()));
    }

    public static Forecast forecast(Hierarchy hierarchy, boolean keepsTurns, int threads) {
        double size = IntStream.range(0, Math.min(SAMPLES, hierarchy.nodes()))
                .map(i -> countHubs(hierarchy, Math.floorMod(HashCommon.mix(i), hierarchy.nodes())))
                .average()
                .orElse(0);
        double entries = size * hierarchy.nodes() * hierarchy.sides().size() * (keepsTurns ? GROWTH_WITH_TURNS : 1);
        return new Forecast(
                "the labels",
                (long) (entries * BYTES_PER_ENTRY),
                entries * size * SECONDS_PER_PAIR_OF_ENTRIES / threads);
    }

    /** Whether no shortest path on a grid is too heavy for an entry. An exact metric's p times q outweighs them all. */
    public static boolean holdEveryWeight(Hierarchy hierarchy) {
        Metric metric = hierarchy.base().requireGrid().freespace().metric();
        return !metric.approximate() && holds(metric.straight() * metric.diagonal(), hierarchy);
    }

    private static boolean holds(long weight, Hierarchy hierarchy) {
        return weight >>> Math.min(56, Long.SIZE - Edges.keyBits(hierarchy.nodes())) == 0;
    }

    /** Searches up from a node, and counts the ancestors that no way down from a higher one matches. */
    private static int countHubs(Hierarchy hierarchy, int start) {
        Int2LongOpenHashMap weights = new Int2LongOpenHashMap(Map.of(start, 0L));
        weights.defaultReturnValue(Metric.INFINITE);
        IntArrayList reached = new IntArrayList();
        Adjacency up = hierarchy.up();
        for (int node = start; node != Order.ROOT; node = hierarchy.order().parent()[node]) {
            if (!weights.containsKey(node)) continue;
            reached.add(node);
            for (int edge = up.first()[node]; edge < up.first()[node + 1]; edge++)
                weights.mergeLong(up.head()[edge], weights.get(node) + up.weight()[edge], Math::min);
        }
        Adjacency down = hierarchy.down();
        int hubs = 0;
        while (!reached.isEmpty()) {
            int node = reached.popInt();
            long above = Metric.INFINITE;
            for (int edge = down.first()[node]; edge < down.first()[node + 1]; edge++)
                above = Math.min(above, weights.get(down.head()[edge]) + down.weight()[edge]);
            if (weights.mergeLong(node, above, Math::min) < above) hubs++;
        }
        return hubs;
    }

    /** Without {@code turns}, the labels keep lengths alone. With {@code departures}, they are split by direction. */
    public static void write(
            Hierarchy hierarchy,
            @Nullable PerSide<PathTurns> turns,
            @Nullable PerSide<Departures> departures,
            IndexWriter file,
            Workers workers)
            throws IOException {
        workers.progress().begin("labelling", hierarchy.nodes());
        try (HubLabels labels = new HubLabels(hierarchy, turns, departures)) {
            new TreeSchedule(hierarchy.order(), workers)
                    .topDown(
                            () -> hierarchy.sides().stream().map(labels::maker).toList(),
                            (makers, node) -> makers.forEach(maker -> maker.make(node)));
            labels.write(file);
            if (turns != null && departures != null && ArcFlagTable.isAffordable(hierarchy))
                ArcFlagTable.write(hierarchy, labels.tables.up(), turns.up(), departures.up(), file, workers);
        }
    }

    private LabelMaker maker(Side side) {
        Adjacency edges = hierarchy.edges(side);
        return new LabelMaker(
                edges,
                turns == null ? PathTurns.none(edges.arcs()) : turns.get(side),
                runs(side),
                tables.get(side),
                tables.opposite(side));
    }

    /** The run of a label that each path belongs to. */
    private IntUnaryOperator runs(Side side) {
        return departures == null ? path -> 0 : departures.get(side)::fromTail;
    }

    private LongStream overLabels(ToLongBiFunction<LabelTable, Integer> value) {
        return hierarchy.sides().stream()
                .flatMapToLong(side -> IntStream.range(0, hierarchy.nodes())
                        .mapToLong(node -> value.applyAsLong(tables.get(side), node)));
    }

    private void write(IndexWriter file) throws IOException {
        long heaviest = overLabels((labels, node) ->
                        LongStream.of(labels.map(node, labels::weight)).max().orElse(0))
                .max()
                .orElse(0);
        long entries = overLabels(LabelTable::size).sum();
        int hubBits = Edges.keyBits(hierarchy.nodes());
        if (!holds(heaviest, hierarchy) || entries > Integer.MAX_VALUE) throw LabelTable.tooLarge();
        int positionBits =
                Edges.keyBits((int) overLabels(LabelTable::size).max().orElse(0));
        BaseGraph.OnGrid grid = hierarchy.base().grid();
        long longestLeg = grid == null
                ? 0
                : grid.freespace().weight(0, grid.cells().shape().cells() - 1)
                        * grid.cells().greatestFactor();
        file.set(Parameter.LABEL_POSITION_BITS, positionBits);
        file.set(Parameter.LABEL_SPAN, heaviest + longestLeg + 1);
        file.count("label_entries", entries);
        PerSide<int[]> offsets = PerSide.of(hierarchy.base(), this::offsets);
        for (Side side : hierarchy.sides()) {
            LabelTable labels = tables.get(side);
            file.write(side.of(Section.UP_LABEL_OFFSETS), offsets.get(side));
            if (departures != null && side == Side.UP) writeOnwardDirections(offsets, file);
            file.writeRows(
                    side.of(Section.UP_LABELS),
                    labels.nodes(),
                    node -> labels.map(node, entry -> labels.weight(entry) << hubBits | labels.hub(entry)));
            file.writeRows(side.of(Section.UP_LABEL_HOPS), labels.nodes(), node -> hops(side, node, positionBits));
            if (turns != null)
                file.writeRows(side.of(Section.UP_LABEL_TURNS), labels.nodes(), node -> labels.map(node, labels::code));
        }
    }

    private int[] offsets(Side side) {
        LabelTable labels = tables.get(side);
        IntUnaryOperator runOfPath = runs(side);
        int runs = departures == null ? 1 : Labels.SPLIT_RUNS;
        int[] offsets = new int[labels.nodes() * runs + 1];
        for (int node = 0; node < labels.nodes(); node++) {
            for (int i = 0; i < labels.size(node) - 1; i++)
                offsets[node * runs + runOfPath.applyAsInt(labels.path(labels.entry(node, i))) + 1]++;
            offsets[(node + 1) * runs]++;
        }
        for (int i = 1; i < offsets.length; i++) offsets[i] += offsets[i - 1];
        return offsets;
    }

    private void writeOnwardDirections(PerSide<int[]> offsets, IndexWriter file) throws IOException {
        BaseGraph.OnGrid grid = hierarchy.base().requireGrid();
        GridShape shape = grid.cells().shape();
        Corners corners = new Corners(grid.cells(), grid.movement());
        file.write(Section.ONWARD_DIRECTIONS, offsets.up().length - 1, i -> {
            int heading = i % Labels.SPLIT_RUNS;
            int cell = hierarchy.place(i / Labels.SPLIT_RUNS);
            int filled = IntStream.range(0, Direction.COUNT)
                    .filter(run ->
                            isFilled(offsets.up(), i - heading + run) || isFilled(offsets.down(), i - heading + run))
                    .map(run -> 1 << run)
                    .sum();
            return heading == Seeds.ANY_HEADING
                    ? filled
                    : filled & corners.onwardDirections(shape.x(cell), shape.y(cell), heading);
        });
    }

    private static boolean isFilled(int[] offsets, int run) {
        return offsets[run + 1] > offsets[run];
    }

    private long[] hops(Side side, int node, int positionBits) {
        LabelTable labels = tables.get(side);
        Adjacency edges = hierarchy.edges(side);
        long[] hops = new long[labels.size(node)];
        int firstEdge = edges.first()[node];
        for (int i = 0; i < hops.length - 1; i++) {
            int path = labels.path(labels.entry(node, i));
            long hop = (long) path - firstEdge;
            if (turns != null) {
                int[] firstPath = turns.get(side).firstPath();
                int found = Arrays.binarySearch(firstPath, firstEdge, edges.first()[node + 1], path);
                int edge = found >= 0 ? found : ~found - 1;
                hop = (long) (edge - firstEdge) << Labels.VARIANT_BITS | path - firstPath[edge];
            }
            hops[i] = hop << positionBits | labels.rest(labels.entry(node, i));
        }
        return hops;
    }

    @Override
    public void close() {
        tables.up().close();
        tables.down().close();
    }
}
