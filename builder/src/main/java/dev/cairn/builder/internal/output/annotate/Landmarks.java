package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.Dijkstra;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.query.search.bound.LandmarkBounds;
import dev.cairn.runtime.internal.query.search.bound.PackedFields;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.IOException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Picks 16 landmarks in each component, and writes each node's distances from them for {@link LandmarkBounds}. Each
 * landmark is the node farthest from those before it, and costs one run of Dijkstra's algorithm over the whole graph.
 */
public final class Landmarks {
    private static final int COUNT = LandmarkBounds.WORDS * PackedFields.COUNT;

    private final Adjacency graph;
    private final int[] components;

    private Landmarks(Adjacency graph) {
        this.graph = graph;
        components = graph.components();
    }

    /** The graph must be undirected, and have the nodes of the base graph. */
    public static void write(Adjacency graph, Order order, IndexWriter file) throws IOException {
        new Landmarks(graph).write(order.rank(), file);
    }

    private void write(int[] rank, IndexWriter file) throws IOException {
        long[] remoteness = fromFarthest(new long[graph.nodes()]);
        // No two nodes are farther apart than twice the way from any node to the farthest.
        long longest = 2 * LongStream.of(remoteness).max().orElse(0);
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(longest) - LandmarkBounds.DISTANCE_BITS);
        long[] words = new long[Math.multiplyExact(graph.nodes(), LandmarkBounds.WORDS)];
        for (int landmark = 0; landmark < COUNT; landmark++) {
            long[] distances = fromFarthest(remoteness);
            for (int node = 0; node < distances.length; node++) {
                remoteness[node] = Math.min(remoteness[node], distances[node]);
                words[rank[node] * LandmarkBounds.WORDS + landmark / PackedFields.COUNT] |=
                        distances[node] >>> shift << landmark % PackedFields.COUNT * PackedFields.BITS;
            }
        }
        file.set(Parameter.LANDMARK_SHIFT, shift);
        file.write(Section.LANDMARKS, words);
    }

    /** Each node's distance from the most remote node of its component. */
    private long[] fromFarthest(long[] remoteness) {
        Int2IntMap farthest = new Int2IntOpenHashMap();
        for (int node = 0; node < components.length; node++) {
            if (remoteness[node] >= remoteness[farthest.getOrDefault(components[node], node)])
                farthest.put(components[node], node);
        }
        Dijkstra dijkstra = new Dijkstra(graph);
        farthest.values().forEach(dijkstra::run);
        return IntStream.range(0, graph.nodes()).mapToLong(dijkstra::distance).toArray();
    }
}
