package dev.cairn.builder.internal.output.annotate;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.Coordinates;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Incoming;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Box;
import java.io.IOException;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A box for each edge round the targets that it can lead to (Harabor and Stuckey): exact at the top of the hierarchy,
 * and from closures below. The backward search gets those of the hierarchy turned round.
 */
public final class BoundingBoxes {
    private static final double SECONDS_PER_EDGE = 7e-9;

    private final Hierarchy hierarchy;
    private final Workers workers;
    private final int[] points;
    private final BitSet exact;

    private BoundingBoxes(Hierarchy hierarchy, double exactShare, Workers workers) {
        this.hierarchy = hierarchy;
        this.workers = workers;
        Coordinates at = requireNonNull(hierarchy.base().coordinates());
        IntUnaryOperator x = scaled(at.x());
        IntUnaryOperator y = scaled(at.y());
        points = IntStream.of(hierarchy.order().node())
                .map(node -> Box.point(x.applyAsInt(node), y.applyAsInt(node)))
                .toArray();
        exact = top(hierarchy, (int) Math.ceil(exactShare * hierarchy.nodes()));
    }

    public static void write(Hierarchy hierarchy, double exactShare, IndexWriter file, Workers workers)
            throws IOException {
        BoundingBoxes boxes = new BoundingBoxes(hierarchy, exactShare, workers);
        long sweeps = (long) boxes.exact.cardinality() * hierarchy.sides().size();
        long edges = hierarchy.down().arcs();
        new Forecast(
                        "the boxes",
                        (hierarchy.sides().size() + 1) * edges * Long.BYTES,
                        sweeps * SECONDS_PER_EDGE * edges / workers.threads())
                .announce(file, workers.progress());
        workers.progress().begin("boxing", sweeps);
        file.write(Section.BOX_POINTS, boxes.points);
        for (Side side : hierarchy.sides()) boxes.write(side, file);
    }

    private static IntUnaryOperator scaled(int[] values) {
        long least = IntStream.of(values).min().orElse(0);
        long range = Math.max(1, IntStream.of(values).max().orElse(0) - least);
        return node -> (int) ((values[node] - least) * Box.MAX / range);
    }

    /** The nodes with the longest ways down. Everything above one of them is among them. */
    private static BitSet top(Hierarchy hierarchy, int count) {
        long[] keys = new long[hierarchy.nodes()];
        int[] level = new int[keys.length];
        for (int node = 0; node < keys.length; node++) {
            keys[node] = (long) level[node] << Integer.SIZE | node;
            for (Side side : hierarchy.sides()) {
                Adjacency edges = hierarchy.edges(side);
                for (int edge = edges.first()[node]; edge < edges.first()[node + 1]; edge++)
                    level[edges.head()[edge]] = Math.max(level[edges.head()[edge]], level[node] + 1);
            }
        }
        BitSet top = new BitSet();
        LongStream.of(keys).sorted().skip(keys.length - count).forEach(key -> top.set((int) key));
        return top;
    }

    private void write(Side side, IndexWriter file) throws IOException {
        Adjacency up = hierarchy.edges(side);
        Adjacency down = hierarchy.edges(side.opposite());
        Incoming descents = Incoming.of(down);
        long[] upBoxes = new long[up.arcs()];
        long[] downBoxes = new long[down.arcs()];
        int[] sources = exact.stream().toArray();
        workers.forEach(
                sources.length,
                workers.perThread(() -> new BoxSweep(up, down, hierarchy.order().parent(), points)),
                (sweep, i) -> {
                    sweep.run(sources[i], descents, upBoxes, downBoxes);
                    workers.progress().advance(1);
                });
        closeOver(up, upBoxes, down, downBoxes);
        file.write(side.of(Section.UP_BOXES), upBoxes);
        if (side == Side.UP)
            DescentList.write(Section.DESCENT_BOXES, descents, i -> downBoxes[descents.arc()[i]], file);
    }

    /** Gives each other edge all that can follow it: the descents of its far end, and after a way up, the ascents too. */
    private void closeOver(Adjacency up, long[] upBoxes, Adjacency down, long[] downBoxes) {
        long[] onward = IntStream.of(points).mapToLong(Box::around).toArray();
        down.forEach((lower, upper, edge) -> {
            if (!exact.get(upper)) downBoxes[edge] = onward[lower];
            onward[upper] = Box.union(onward[upper], downBoxes[edge]);
        });
        for (int node = points.length - 1; node >= 0; node--) {
            for (int edge = up.first()[node]; edge < up.first()[node + 1]; edge++) {
                if (!exact.get(node)) upBoxes[edge] = onward[up.head()[edge]];
                onward[node] = Box.union(onward[node], upBoxes[edge]);
            }
        }
    }
}
