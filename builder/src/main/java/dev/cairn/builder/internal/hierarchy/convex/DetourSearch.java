package dev.cairn.builder.internal.hierarchy.convex;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.hierarchy.convex.ConvexityCheck.Detour;
import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Coordinates;
import dev.cairn.runtime.internal.map.grid.Metric;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Dijkstra's algorithm from a node of a piece, which notes whether a path has left it. It belongs to one thread. */
final class DetourSearch {
    private final Adjacency graph;

    /** For each node, a bit for each of its arcs that is diagonal. Reading their weights would miss the cache. */
    private final byte[] diagonals;

    private final long straightWeight;
    private final long diagonalWeight;

    /** Twice the distance, plus 1 if no path that stays inside the piece has it. */
    private final long[] label;

    /** Arcs have two weights, so a queue for each stays sorted with no heap. */
    private final Line straight = new Line();

    private final Line diagonal = new Line();

    /** Nodes in the order in which they were reached. Those that have left it are kept, to clear their labels. */
    private final class Line {
        final IntArrayList nodes = new IntArrayList();
        final LongArrayList distances = new LongArrayList();
        int next;

        long front() {
            return next < nodes.size() ? distances.getLong(next) : Long.MAX_VALUE;
        }

        void reach(int node, long through) {
            if (through >> 1 < label[node] >> 1) {
                nodes.add(node);
                distances.add(through & ~1);
            }
            label[node] = through;
        }

        void clear() {
            nodes.forEach(node -> label[node] = Metric.INFINITE);
            nodes.clear();
            distances.clear();
            next = 0;
        }
    }

    private DetourSearch(BaseGraph base, byte[] diagonals) {
        this.diagonals = diagonals;
        graph = base.out();
        straightWeight = base.requireGrid().freespace().metric().straight();
        diagonalWeight = base.requireGrid().freespace().metric().diagonal();
        label = new long[base.nodes()];
        Arrays.fill(label, Metric.INFINITE);
    }

    /** Makes searches of the cells of a plain grid. */
    static Supplier<DetourSearch> on(BaseGraph base) {
        Coordinates cells = requireNonNull(base.coordinates());
        byte[] diagonals = new byte[base.nodes()];
        base.out().forEach((tail, head, arc) -> {
            if (cells.x()[tail] != cells.x()[head] && cells.y()[tail] != cells.y()[head])
                diagonals[tail] |= (byte) (1 << (arc - base.out().first()[tail]));
        });
        return () -> new DetourSearch(base, diagonals);
    }

    /** Goes on until it has found a detour, or reached all the targets without one. It empties their set. */
    @Nullable
    Detour find(int source, IntSet targets, IntPredicate inside, IntPredicate hull) {
        Detour detour = null;
        straight.reach(source, 0);
        while (detour == null && !targets.isEmpty()) {
            Line line = straight.front() <= diagonal.front() ? straight : diagonal;
            long distance = line.front();
            int node = line.nodes.getInt(line.next++);
            if (distance > label[node]) continue;
            if (inside.test(node)) {
                if ((label[node] & 1) != 0) detour = new Detour(source, node);
                targets.remove(node);
                relax(node, label[node]);
            } else if (hull.test(node)) {
                relax(node, label[node] | 1);
            }
        }
        straight.clear();
        diagonal.clear();
        return detour;
    }

    private void relax(int node, long own) {
        int rest = diagonals[node];
        for (int arc = graph.first()[node], end = graph.first()[node + 1]; arc < end; arc++, rest >>= 1) {
            int head = graph.head()[arc];
            long through = own + 2 * (straightWeight + (rest & 1) * (diagonalWeight - straightWeight));
            if (through < label[head]) ((rest & 1) == 0 ? straight : diagonal).reach(head, through);
        }
    }
}
