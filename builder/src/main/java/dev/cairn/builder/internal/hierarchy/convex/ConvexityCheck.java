package dev.cairn.builder.internal.hierarchy.convex;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.order.Part;
import dev.cairn.runtime.internal.map.grid.Metric;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongArrayFIFOQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a piece holds a shortest path between any two of its nodes. Only its border needs checking, and only
 * against a convex part round it, since that has all the distances of the whole map. It belongs to one thread.
 */
final class ConvexityCheck {
    private final Adjacency graph;
    private final int[] x;
    private final int[] y;
    private final boolean hasDiagonals;
    private final BitSet inside = new BitSet();

    /** Twice the distance, plus 1 if no path that stays inside the piece has it. */
    private final long[] label;

    private final IntArrayList touched = new IntArrayList();

    /** Arcs have two weights, so a queue for each, of labels and nodes in turn, stays sorted with no heap. */
    private final LongArrayFIFOQueue straight = new LongArrayFIFOQueue();

    private final LongArrayFIFOQueue diagonal = new LongArrayFIFOQueue();

    /** Two nodes of a piece between which only paths that leave it are shortest. */
    record Detour(int from, int to) {}

    ConvexityCheck(BaseGraph base) {
        graph = base.out();
        x = requireNonNull(base.coordinates()).x();
        y = requireNonNull(base.coordinates()).y();
        hasDiagonals = base.requireGrid().movement().moves() == 8;
        label = new long[base.nodes()];
        Arrays.fill(label, Metric.INFINITE);
    }

    /** Returns null if the piece is convex. {@code hull} tells the nodes of the convex part round it. */
    @Nullable
    Detour detour(Part piece, IntPredicate hull) {
        for (int node : piece.nodes()) inside.set(node);
        int[] border = IntStream.of(piece.nodes())
                .filter(node -> heads(node).anyMatch(head -> !inside.get(head) && hull.test(head)))
                .toArray();
        Detour detour = null;
        if (!isMonotonePath(border, 1) && !isMonotonePath(border, -1)) {
            // Neighbours mostly fail together, so a mixed order finds a failure sooner.
            IntArrays.shuffle(border, new Random(0));
            for (int i = border.length - 1; i > 0 && detour == null; i--)
                detour = search(border[i], new IntOpenHashSet(border, 0, i), hull);
        }
        for (int node : piece.nodes()) inside.clear(node);
        return detour;
    }

    private IntStream heads(int node) {
        return Arrays.stream(graph.head(), graph.first()[node], graph.first()[node + 1]);
    }

    /** Observation 7, which covers Lemma 6. With diagonal moves it holds only for a straight line. */
    private boolean isMonotonePath(int[] border, int slope) {
        IntArrays.unstableSort(
                border, (one, other) -> x[one] != x[other] ? x[one] - x[other] : slope * (y[one] - y[other]));
        for (int i = 1; i < border.length; i++) {
            int before = border[i - 1];
            int node = border[i];
            if (slope * (y[node] - y[before]) < 0) return false;
            if (hasDiagonals && x[node] != x[border[0]] && y[node] != y[border[0]]) return false;
            if (hasDiagonals && i > 1 && x[node] - x[before] != x[border[1]] - x[border[0]]) return false;
            boolean isJoined = graph.find(before, node) >= 0
                    || (!hasDiagonals && heads(before).anyMatch(via -> inside.get(via) && graph.find(via, node) >= 0));
            if (!isJoined) return false;
        }
        return true;
    }

    private @Nullable Detour search(int source, IntOpenHashSet targets, IntPredicate hull) {
        Detour detour = null;
        reach(source, 0, straight);
        while (detour == null && !targets.isEmpty()) {
            LongArrayFIFOQueue queue =
                    diagonal.isEmpty() || (!straight.isEmpty() && straight.firstLong() <= diagonal.firstLong())
                            ? straight
                            : diagonal;
            long distance = queue.dequeueLong();
            int node = (int) queue.dequeueLong();
            if (distance > label[node]) continue;
            if (inside.get(node) && (label[node] & 1) != 0) detour = new Detour(source, node);
            if (inside.get(node)) targets.remove(node);
            relax(node, hull);
        }
        touched.forEach(node -> label[node] = Metric.INFINITE);
        touched.clear();
        straight.clear();
        diagonal.clear();
        return detour;
    }

    private void relax(int node, IntPredicate hull) {
        long own = label[node] | (inside.get(node) ? 0 : 1);
        for (int arc = graph.first()[node]; arc < graph.first()[node + 1]; arc++) {
            int head = graph.head()[arc];
            long through = own + 2 * graph.weight()[arc];
            if (through < label[head] && hull.test(head))
                reach(head, through, x[head] == x[node] || y[head] == y[node] ? straight : diagonal);
        }
    }

    private void reach(int node, long through, LongArrayFIFOQueue queue) {
        if (label[node] == Metric.INFINITE) touched.add(node);
        if (through >> 1 < label[node] >> 1) {
            queue.enqueue(through & ~1);
            queue.enqueue(node);
        }
        label[node] = through;
    }
}
