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
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.text.error.BadInput;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the base graph of an input graph or of roads, and writes its arcs, ids and coordinates. It keeps the lightest of
 * parallel arcs, drops loops, and scales the weights so that all are positive, as {@link Metric} describes.
 */
public final class DirectedGraph {
    /** If a graph's coordinates are geographic at all, DIMACS has them in millionths of a degree. */
    private static final double USUAL_UNITS_PER_DEGREE = 1e6;

    /** Keeps rounding from lifting a heuristic above a weight. */
    private static final double MARGIN = 1 - 1e-9;

    private final IndexWriter file;

    /** Null unless the graph is one of roads. */
    private final int @Nullable [] junctions;

    private DirectedGraph(IndexWriter file, int @Nullable [] junctions) {
        this.file = file;
        this.junctions = junctions;
    }

    public static BaseGraph of(InputGraph input, IndexWriter file) throws IOException {
        long[] ids = input.ids();
        ArcList arcs = new ArcList();
        for (int i = 0; i < input.tails().length; i++) arcs.add(input.tails()[i], input.heads()[i], input.weights()[i]);
        if (input.decimals() > 0) file.write(Section.WEIGHT_DECIMALS, new int[] {input.decimals()});
        if (ids[ids.length - 1] - ids[0] < ids.length) file.set(Parameter.FIRST_ID, ids[0]);
        else file.write(Section.PLACE_IDS, ids);
        Adjacency given = arcs.toAdjacency(
                ids.length,
                (one, other) -> Math.min(one, other) == Arcs.CLOSED ? Math.max(one, other) : Math.min(one, other));
        return new DirectedGraph(file, null).write(given, input.points());
    }

    public static BaseGraph ofRoads(Adjacency arcs, long[] points, int[] junctions, IndexWriter file)
            throws IOException {
        return new DirectedGraph(file, junctions).write(arcs, points);
    }

    private BaseGraph write(Adjacency given, long @Nullable [] points) throws IOException {
        int nodes = given.nodes();
        writeArcs(given);
        Adjacency out = travelled(given);
        scale(out);
        Adjacency in = out.reversed();
        boolean undirected = junctions == null
                && Arrays.equals(out.first(), in.first())
                && Arrays.equals(out.head(), in.head())
                && Arrays.equals(out.weight(), in.weight());
        file.set(Parameter.PLACES, nodes);
        file.set(Parameter.COST_DIVISOR, 1);
        return new BaseGraph(
                out,
                undirected ? out : in,
                IntStream.range(0, nodes).toArray(),
                points == null ? null : locate(out, points),
                null,
                junctions);
    }

    /** The nodes of roads are numbered along a curve, so their sections pack well. Those of any graph need not. */
    private void write(Section section, int count, IntToLongFunction element) throws IOException {
        if (junctions == null) file.write(section, count, element);
        else file.pack(section, count, element);
    }

    private void write(Section section, int[] elements) throws IOException {
        write(section, elements.length, i -> elements[i]);
    }

    private void writeArcs(Adjacency given) throws IOException {
        write(Section.OUT_OFFSETS, given.first());
        write(Section.OUT_HEADS, given.head());
        write(Section.OUT_WEIGHTS, given.arcs(), arc -> given.weight()[arc] - Arcs.CLOSED);
        Incoming in = Incoming.of(given);
        if (Arrays.equals(in.first(), given.first()) && Arrays.equals(in.tail(), given.head())) {
            file.share(Section.IN_OFFSETS, Section.OUT_OFFSETS);
            file.share(Section.IN_TAILS, Section.OUT_HEADS);
        } else {
            write(Section.IN_OFFSETS, in.first());
            write(Section.IN_TAILS, in.tail());
        }
    }

    /** No path takes a loop or a closed arc. */
    private static Adjacency travelled(Adjacency given) {
        BitSet kept = new BitSet(given.arcs());
        given.forEach((tail, head, arc) -> {
            if (tail != head && given.weight()[arc] != Arcs.CLOSED) kept.set(arc);
        });
        return given.filtered(kept::get);
    }

    /** See {@link Metric}. */
    private void scale(Adjacency graph) throws BadInput {
        long[] heaviest = new long[graph.nodes()];
        BitSet leavesFreely = new BitSet();
        graph.forEach((tail, head, arc) -> {
            heaviest[tail] = Math.max(heaviest[tail], graph.weight()[arc]);
            if (graph.weight()[arc] == 0) leavesFreely.set(tail);
        });
        long scale = leavesFreely.cardinality() + 1L;
        long sum = LongStream.of(heaviest).reduce(0, (some, more) -> Math.min(Metric.INFINITE, some + more));
        if (sum >= Metric.INFINITE / 2 / scale) {
            throw new BadInput(
                    "the graph",
                    "with " + (scale - 1)
                            + " nodes that have an arc of weight 0, paths may pass 2^60 inside; give those arcs a weight");
        }
        file.set(Parameter.STRAIGHT_WEIGHT, scale);
        file.set(Parameter.WEIGHT_SUM, sum);
        if (scale > 1) Arrays.setAll(graph.weight(), arc -> Math.max(1, graph.weight()[arc] * scale));
    }

    /** Whatever the weights mean, none is below the least weight per unit of distance, so a heuristic can use that. */
    private Coordinates locate(Adjacency graph, long[] points) throws IOException {
        write(Section.COORDINATES, points.length, node -> points[node]);
        int[] x = new int[points.length];
        int[] y = new int[points.length];
        Arrays.setAll(x, node -> Plane.x(points[node]));
        Arrays.setAll(y, node -> Plane.y(points[node]));
        double middle = Math.toRadians(IntStream.of(y).average().orElse(0)
                / (junctions == null ? USUAL_UNITS_PER_DEGREE : Globe.UNITS_PER_DEGREE));
        double aspect = Math.abs(middle) < 1.5 ? StrictMath.cos(middle) : 1;
        double[] least = {Double.MAX_VALUE};
        graph.forEach((tail, head, arc) -> least[0] =
                Math.min(least[0], graph.weight()[arc] / Plane.distance(points[tail], points[head], aspect)));
        file.set(Parameter.ASPECT, Double.doubleToLongBits(aspect));
        file.set(
                Parameter.WEIGHT_PER_UNIT,
                Double.doubleToLongBits(least[0] == Double.MAX_VALUE ? 0 : least[0] * MARGIN));
        if (junctions == null) writeSketch(graph);
        return new Coordinates(x, y);
    }

    private void writeSketch(Adjacency graph) throws IOException {
        LongArrayList links = new LongArrayList();
        graph.forEach((tail, head, arc) -> {
            if (tail < head || graph.find(head, tail) < 0) links.add((long) tail * graph.nodes() + head);
        });
        file.write(Section.SKETCH, links.size(), links::getLong);
    }
}
