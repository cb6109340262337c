package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.hierarchy.base.CornerGraph;
import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Dijkstra;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.bound.LandmarkBounds;
import dev.cairn.runtime.internal.query.search.bound.PackedFields;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Picks 16 landmarks in each component of a grid, and writes each node's distances from them for {@link LandmarkBounds}.
 * Each landmark is the node farthest from those before it, and costs one run of Dijkstra's algorithm.
 *
 * <p>The corner graph serves only the paths that graze a node, so between two nodes it may be longer than the grid is,
 * and a bound from it could be too high. So both count as the ends of a query: they have legs, and may have a direct
 * path. Every step counts both ways.
 */
public final class Landmarks {
    private static final int COUNT = LandmarkBounds.WORDS * PackedFields.COUNT;

    private final BaseGraph base;
    private final BaseGraph.OnGrid grid;
    private final @Nullable CornerGraph corners;
    private final Adjacency graph;
    private final int[] components;

    /** A landmark for each component, and each node's distance from its own in the base graph. */
    private record Round(int[] landmarks, long[] distances) {}

    private Landmarks(BaseGraph base, @Nullable CornerGraph corners) {
        this.base = base;
        this.corners = corners;
        grid = base.requireGrid();
        graph = base.neighbours();
        components = new GridComponents(grid.cells()).of(base.places());
    }

    /** The corner graph is null if the base graph has a node on every cell. It returns the cells of the first landmarks of all components, and so on. */
    public static List<int[]> write(
            Hierarchy hierarchy, @Nullable CornerGraph corners, IndexWriter file, Workers workers) throws IOException {
        return new Landmarks(hierarchy.base(), corners).write(hierarchy.order().rank(), file, workers);
    }

    private List<int[]> write(int[] rank, IndexWriter file, Workers workers) throws IOException {
        workers.progress().begin("placing landmarks", 2L * base.nodes());
        long[] remoteness = fromFarthest(new long[base.nodes()]).distances();
        List<Round> rounds = new ArrayList<>();
        while (rounds.size() < COUNT) {
            Round round = fromFarthest(remoteness);
            Arrays.setAll(remoteness, node -> Math.min(remoteness[node], round.distances()[node]));
            rounds.add(round);
            workers.progress().advance(base.nodes() / COUNT);
        }
        long[] distances = new long[Math.multiplyExact(base.nodes(), COUNT)];
        workers.forEachCounted(base.nodes(), workers.perThread(Seeds::new), (legs, node) -> {
            findLegs(node, legs);
            for (int i = 0; i < COUNT; i++)
                distances[rank[node] * COUNT + i] = distanceOnGrid(node, legs, rounds.get(i));
        });
        long longest = LongStream.of(distances).max().orElse(0);
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(longest) - LandmarkBounds.DISTANCE_BITS);
        file.set(Parameter.LANDMARK_SHIFT, shift);
        file.set(Parameter.TRUE_LANDMARKS, 1);
        file.write(Section.LANDMARKS, distances.length / PackedFields.COUNT, word -> {
            long fields = 0;
            for (int field = 0; field < PackedFields.COUNT; field++)
                fields |= distances[word * PackedFields.COUNT + field] >>> shift << field * PackedFields.BITS;
            return fields;
        });
        return rounds.stream()
                .map(round -> IntStream.of(round.landmarks())
                        .map(node -> base.places()[node])
                        .toArray())
                .toList();
    }

    /** Searches from the most remote node of each component. One that the base graph does not reach is not remote. */
    private Round fromFarthest(long[] remoteness) {
        int[] landmarks = new int[IntStream.of(components).max().orElse(-1) + 1];
        long[] farthest = new long[landmarks.length];
        for (int node = 0; node < components.length; node++) {
            long distance = remoteness[node] < Metric.INFINITE ? remoteness[node] : 0;
            if (distance < farthest[components[node]]) continue;
            farthest[components[node]] = distance;
            landmarks[components[node]] = node;
        }
        Dijkstra dijkstra = new Dijkstra(graph);
        Seeds legs = new Seeds();
        for (int landmark : landmarks) {
            findLegs(landmark, legs);
            for (int leg = 0; leg < legs.size(); leg++) dijkstra.reach(legs.node(leg), legs.weight(leg));
        }
        dijkstra.run();
        return new Round(landmarks, dijkstra.distances());
    }

    /** Replaces some seeds with a node's legs, its empty one among them. They name the base graph's nodes. */
    private void findLegs(int node, Seeds legs) {
        int cell = base.places()[node];
        legs.reset(cell);
        if (corners != null) {
            corners.connector().connect(cell, legs);
            legs.scale(factor(cell), Metric.INFINITE);
            legs.number(corners.nodes());
        }
        legs.addNode(node, 0, 0);
    }

    private int factor(int cell) {
        return (int) grid.freespace().metric().divisor() * grid.cells().cost(cell);
    }

    /** It is 0 where closed steps cut a part of a component off. */
    private long distanceOnGrid(int node, Seeds legs, Round round) {
        long least = Metric.INFINITE;
        for (int leg = 0; leg < legs.size(); leg++)
            least = Weights.min(least, round.distances()[legs.node(leg)] + legs.weight(leg));
        int cell = base.places()[node];
        int landmark = base.places()[round.landmarks()[components[node]]];
        long direct = factor(cell) * grid.freespace().weight(landmark, cell);
        if (direct < least
                && corners != null
                && factor(landmark) == factor(cell)
                && corners.connector().direct(landmark, cell) != Connector.NO_WAY) return direct;
        return least < Metric.INFINITE ? least : 0;
    }
}
