package dev.cairn.builder.internal.hierarchy.convex;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.order.Part;
import dev.cairn.builder.internal.work.Workers;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a piece holds a shortest path between any two of its nodes. Only its border needs checking, and only
 * against a convex part round it, since that has all the distances of the whole map. Threads may check pieces that
 * share no node.
 */
final class ConvexityCheck {
    private static final int FEW_SEARCHES = 4;
    private static final int WORTH_SHARING = 64;

    private final Adjacency graph;
    private final int[] x;
    private final int[] y;
    private final boolean hasDiagonals;
    private final Workers workers;
    private final Supplier<DetourSearch> newSearch;
    private final Queue<DetourSearch> idleSearches = new ConcurrentLinkedQueue<>();
    private final AtomicInteger checks = new AtomicInteger();

    /** For each node, the last check of a piece that held it. */
    private final int[] checkedBy;

    /** Two nodes of a piece between which only paths that leave it are shortest. */
    record Detour(int from, int to) {}

    /** The nodes where a piece meets the rest of its hull. {@code sources} has the positions of those to search from. */
    private record Border(int[] nodes, int[] sources, IntPredicate inside, IntPredicate hull) {

        /** A piece lists its nodes breadth first, so those before a source lie close together, and its search is small. */
        @Nullable
        Detour search(int number, DetourSearch search) {
            int source = sources[number];
            return search.find(nodes[source], new IntOpenHashSet(nodes, 0, source), inside, hull);
        }
    }

    ConvexityCheck(BaseGraph base, Workers workers) {
        this.workers = workers;
        graph = base.out();
        x = requireNonNull(base.coordinates()).x();
        y = requireNonNull(base.coordinates()).y();
        hasDiagonals = base.requireGrid().movement().moves() == 8;
        checkedBy = new int[base.nodes()];
        newSearch = DetourSearch.on(base);
    }

    /** Most pieces that are not convex fail within a few searches, so all have those before any has the rest. */
    boolean areConvex(List<Part> pieces, IntPredicate hull) {
        List<Border> borders = new ArrayList<>();
        for (Part piece : pieces) {
            Border border = border(piece, hull);
            if (detour(border, 0, FEW_SEARCHES) != null) return false;
            borders.add(border);
        }
        return borders.stream().allMatch(border -> detour(border, FEW_SEARCHES, Integer.MAX_VALUE) == null);
    }

    /** Returns null if the piece is convex. {@code hull} tells the nodes of the convex part round it. */
    @Nullable
    Detour detour(Part piece, IntPredicate hull) {
        return detour(border(piece, hull), 0, Integer.MAX_VALUE);
    }

    private Border border(Part piece, IntPredicate hull) {
        int check = checks.incrementAndGet();
        for (int node : piece.nodes()) checkedBy[node] = check;
        IntPredicate inside = node -> checkedBy[node] == check;
        int[] nodes = IntStream.of(piece.nodes())
                .filter(node -> heads(node).anyMatch(head -> !inside.test(head) && hull.test(head)))
                .toArray();
        boolean needsSearches = !isMonotonePath(nodes.clone(), 1, inside) && !isMonotonePath(nodes.clone(), -1, inside);
        // Neighbours mostly fail together, so a mixed order finds a failure sooner.
        int[] sources = IntArrays.shuffle(
                IntStream.range(1, needsSearches ? nodes.length : 0).toArray(), new Random(0));
        return new Border(nodes, sources, inside, hull);
    }

    /** The detour of the first search in a range that finds one, however many threads share them. */
    private @Nullable Detour detour(Border border, int from, int to) {
        ConcurrentNavigableMap<Integer, Detour> found = new ConcurrentSkipListMap<>();
        IntConsumer attempt = i -> {
            if (found.lowerKey(i) != null) return;
            DetourSearch search = requireNonNullElseGet(idleSearches.poll(), newSearch);
            Detour detour = border.search(from + i, search);
            if (detour != null) found.put(i, detour);
            idleSearches.add(search);
        };
        int count = Math.min(to, border.sources().length) - from;
        if (count < WORTH_SHARING) IntStream.range(0, count).forEach(attempt);
        else workers.forEach(count, attempt);
        return found.isEmpty() ? null : found.firstEntry().getValue();
    }

    private IntStream heads(int node) {
        return Arrays.stream(graph.head(), graph.first()[node], graph.first()[node + 1]);
    }

    /** Observation 7, which covers Lemma 6. With diagonal moves it holds only for a straight line. */
    private boolean isMonotonePath(int[] border, int slope, IntPredicate inside) {
        IntArrays.unstableSort(
                border, (one, other) -> x[one] != x[other] ? x[one] - x[other] : slope * (y[one] - y[other]));
        for (int i = 1; i < border.length; i++) {
            int before = border[i - 1];
            int node = border[i];
            if (slope * (y[node] - y[before]) < 0) return false;
            if (hasDiagonals && x[node] != x[border[0]] && y[node] != y[border[0]]) return false;
            if (hasDiagonals && i > 1 && x[node] - x[before] != x[border[1]] - x[border[0]]) return false;
            boolean isJoined = graph.find(before, node) >= 0
                    || (!hasDiagonals && heads(before).anyMatch(via -> inside.test(via) && graph.find(via, node) >= 0));
            if (!isJoined) return false;
        }
        return true;
    }
}
