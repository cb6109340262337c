package dev.cairn.builder.internal.output.label;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.output.annotate.Forecast;
import dev.cairn.runtime.internal.map.grid.Metric;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.stream.IntStream;

/** Estimates what labels for every node would cost, from the upward searches of a few. */
public final class LabelForecast {
    private static final int SAMPLES = 64;
    private static final int BYTES_PER_ENTRY = 8;
    private static final double SECONDS_PER_PAIR_OF_ENTRIES = 3e-9;

    /** With turns a hub may have several entries, and an entry has its code too. */
    private static final double GROWTH_WITH_TURNS = 2;

    private LabelForecast() {}

    public static Forecast of(Hierarchy hierarchy, boolean keepsTurns, int threads) {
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
}
