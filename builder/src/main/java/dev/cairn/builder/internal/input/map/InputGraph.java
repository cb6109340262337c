package dev.cairn.builder.internal.input.map;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.graph.Plane;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A directed graph as its input gave it. Its places are the positions of its ids.
 *
 * @param ids in rising order
 * @param weights in units of ten to the power of minus {@code decimals}, or {@link Arcs#CLOSED}
 * @param points each place's {@link Plane#point}, if there are coordinates
 */
public record InputGraph(long[] ids, int[] tails, int[] heads, long[] weights, int decimals, long @Nullable [] points)
        implements InputMap {
    public static final int MAX_NODES = 500_000_000;
    public static final int MAX_ARCS = 1_000_000_000;

    /** These arcs between the places of an index. */
    public static InputGraph between(IndexFile index, int[] tails, int[] heads, long[] weights, int decimals) {
        Places places = new Places(index);
        long[] ids =
                IntStream.range(0, places.count()).mapToLong(places.ids()::id).toArray();
        Column points = index.find(Section.COORDINATES);
        return new InputGraph(
                ids,
                tails,
                heads,
                weights,
                decimals,
                points == null ? null : points.stream().toArray());
    }
}
