package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.ArcList;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Coordinates;
import dev.cairn.builder.internal.hierarchy.graph.Incoming;
import dev.cairn.builder.internal.input.map.InputGraph;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.graph.Plane;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.text.error.BadInput;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Makes the base graph of an input graph, and writes its arcs, ids and coordinates. It keeps the lightest of parallel
 * arcs, drops loops, and scales the weights so that all are positive, as {@link Metric} describes.
 */
public final class DirectedGraph {
    /** If a graph's coordinates are geographic at all, DIMACS has them in millionths of a degree. */
    private static final double USUAL_UNITS_PER_DEGREE = 1e6;

    /** Keeps rounding from lifting a heuristic above a weight. */
    private static final double MARGIN = 1 - 1e-9;

    private DirectedGraph() {}

    public static BaseGraph of(InputGraph input, IndexWriter file) throws IOException {
        return of(input, USUAL_UNITS_PER_DEGREE, file);
    }

    public static BaseGraph of(InputGraph input, double unitsPerDegree, IndexWriter file) throws IOException {
        long[] ids = input.ids();
        ArcList arcs = new ArcList();
        for (int i = 0; i < input.tails().length; i++) arcs.add(input.tails()[i], input.heads()[i], input.weights()[i]);
        Adjacency given = arcs.toAdjacency(
                ids.length,
                (one, other) -> Math.min(one, other) == Arcs.CLOSED ? Math.max(one, other) : Math.min(one, other));
        writeArcs(given, file);
        Adjacency out = scaled(travelled(given), input.decimals(), file);
        Adjacency in = out.reversed();
        boolean undirected = Arrays.equals(out.first(), in.first())
                && Arrays.equals(out.head(), in.head())
                && Arrays.equals(out.weight(), in.weight());

        file.set(Parameter.PLACES, ids.length);
        file.set(Parameter.COST_DIVISOR, 1);
        if (input.decimals() > 0) file.write(Section.WEIGHT_DECIMALS, new int[] {input.decimals()});
        if (ids[ids.length - 1] - ids[0] < ids.length) file.set(Parameter.FIRST_ID, ids[0]);
        else file.write(Section.PLACE_IDS, ids);
        long[] points = input.points();
        return new BaseGraph(
                out,
                undirected ? out : in,
                IntStream.range(0, ids.length).toArray(),
                points == null ? null : locate(out, points, unitsPerDegree, file),
                null);
    }

    private static void writeArcs(Adjacency given, IndexWriter file) throws IOException {
        file.write(Section.OUT_OFFSETS, given.first());
        file.write(Section.OUT_HEADS, given.head());
        file.write(Section.OUT_WEIGHTS, given.arcs(), arc -> given.weight()[arc] - Arcs.CLOSED);
        Incoming in = Incoming.of(given);
        if (Arrays.equals(in.first(), given.first()) && Arrays.equals(in.tail(), given.head())) {
            file.share(Section.IN_OFFSETS, Section.OUT_OFFSETS);
            file.share(Section.IN_TAILS, Section.OUT_HEADS);
        } else {
            file.write(Section.IN_OFFSETS, in.first());
            file.write(Section.IN_TAILS, in.tail());
        }
    }

    /** No path takes a loop or a closed arc. */
    private static Adjacency travelled(Adjacency given) {
        BitSet kept = new BitSet();
        given.forEach((tail, head, arc) -> kept.set(arc, tail != head && given.weight()[arc] != Arcs.CLOSED));
        return given.filtered(kept::get);
    }

    /** See {@link Metric}. */
    private static Adjacency scaled(Adjacency graph, int decimals, IndexWriter file) throws BadInput {
        long[] heaviest = new long[graph.nodes()];
        BitSet leavesFreely = new BitSet();
        graph.forEach((tail, head, arc) -> {
            heaviest[tail] = Math.max(heaviest[tail], graph.weight()[arc]);
            if (graph.weight()[arc] == 0) leavesFreely.set(tail);
        });
        long scale = leavesFreely.cardinality() + 1L;
        long sum = LongStream.of(heaviest).reduce(0, (some, more) -> Math.min(Metric.INFINITE, some + more));
        if (sum >= Metric.INFINITE / 2 / scale) {
            if (decimals > 0)
                throw new BadInput("the graph", Metric.tooManyDigits("weights of " + decimals + " decimals"));
            throw new BadInput(
                    "the graph",
                    "with " + (scale - 1)
                            + " nodes that have an arc of weight 0, paths may pass 2^60 inside; give those arcs a weight");
        }
        file.set(Parameter.STRAIGHT_WEIGHT, scale);
        file.set(Parameter.WEIGHT_SUM, sum);
        return graph.withWeights(LongStream.of(graph.weight())
                .map(weight -> Math.max(1, weight * scale))
                .toArray());
    }

    /** Whatever the weights mean, none is below the least weight per unit of distance, so a heuristic can use that. */
    private static Coordinates locate(Adjacency graph, long[] points, double unitsPerDegree, IndexWriter file)
            throws IOException {
        file.write(Section.COORDINATES, points);
        int[] y = LongStream.of(points).mapToInt(point -> (int) point).toArray();
        double middle = Math.toRadians(IntStream.of(y).average().orElse(0) / unitsPerDegree);
        Plane plane =
                new Plane(file.readBack(Section.COORDINATES), Math.abs(middle) < 1.5 ? StrictMath.cos(middle) : 1);
        double[] least = {Double.MAX_VALUE};
        LongArrayList links = new LongArrayList();
        graph.forEach((tail, head, arc) -> {
            least[0] = Math.min(least[0], graph.weight()[arc] / plane.distance(tail, head));
            if (tail < head || graph.find(head, tail) < 0) links.add((long) tail * points.length + head);
        });
        file.set(Parameter.ASPECT, Double.doubleToLongBits(plane.aspect()));
        file.set(
                Parameter.WEIGHT_PER_UNIT,
                Double.doubleToLongBits(least[0] == Double.MAX_VALUE ? 0 : least[0] * MARGIN));
        if (!file.has(Section.ROAD_POINTS)) file.write(Section.SKETCH, links.size(), links::getLong);
        return new Coordinates(IntStream.range(0, points.length).map(plane::x).toArray(), y);
    }
}
