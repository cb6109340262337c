package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.turns.PathTurns;
import dev.cairn.runtime.internal.map.grid.Metric;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Makes a node's label from those of its heads. An entry stays only if no path over a higher hub matches it, which
 * leaves for each pair of nodes just the highest hub on its best paths. It belongs to one thread.
 */
final class LabelMaker {
    private static final int NONE = -1;

    private final Adjacency edges;
    private final PathTurns turns;
    private final IntUnaryOperator runOfPath;
    private final LabelTable labels;
    private final LabelTable opposite;

    /** By hub: the least weight so far, and the latest candidate with it. */
    private final long[] least;

    private final int[] latest;
    private final IntArrayList hubs = new IntArrayList();

    /** By candidate. Those of one hub are linked. */
    private final IntArrayList earlier = new IntArrayList();

    private final LongArrayList codes = new LongArrayList();
    private final IntArrayList paths = new IntArrayList();
    private final IntArrayList rests = new IntArrayList();
    private final LongArrayList kept = new LongArrayList();

    /** The entries of the last hub's own label over which it is reached with the same weight. */
    private final LongArrayList ties = new LongArrayList();

    LabelMaker(Adjacency edges, PathTurns turns, IntUnaryOperator runOfPath, LabelTable labels, LabelTable opposite) {
        this.runOfPath = runOfPath;
        this.edges = edges;
        this.turns = turns;
        this.labels = labels;
        this.opposite = opposite;
        least = new long[edges.nodes()];
        latest = new int[edges.nodes()];
        Arrays.fill(least, Metric.INFINITE);
    }

    void make(int node) {
        for (int edge = edges.first()[node]; edge < edges.first()[node + 1]; edge++) extend(edge);
        Arrays.sort(hubs.elements(), 0, hubs.size());
        for (int i = hubs.size() - 1; i >= 0; i--) {
            int hub = hubs.getInt(i);
            if (isBeaten(hub)) continue;
            for (int candidate = latest[hub]; candidate != NONE; candidate = earlier.getInt(candidate)) {
                if (isNeeded(candidate, hub)) kept.add((long) hub << Integer.SIZE | candidate);
            }
        }
        kept.sort((long one, long other) -> runOf(one) - runOf(other));
        store(node);
        hubs.forEach(hub -> least[hub] = Metric.INFINITE);
        Stream.of(hubs, earlier, codes, paths, rests, kept).forEach(List::clear);
    }

    private int runOf(long hubAndCandidate) {
        return runOfPath.applyAsInt(paths.getInt((int) hubAndCandidate));
    }

    private void extend(int edge) {
        int above = edges.head()[edge];
        for (int rest = 0, size = labels.size(above); rest < size; rest++) {
            long entry = labels.entry(above, rest);
            int hub = labels.hub(entry);
            long weight = edges.weight()[edge] + labels.weight(entry);
            if (weight > least[hub]) continue;
            if (least[hub] == Metric.INFINITE) hubs.add(hub);
            if (weight < least[hub]) latest[hub] = NONE;
            least[hub] = weight;
            for (int path = turns.firstPath()[edge]; path < turns.firstPath()[edge + 1]; path++) {
                long code = turns.codes()[path];
                offer(hub, rest == size - 1 ? code : turns.join(code, labels.code(entry)), path, rest);
            }
        }
    }

    private void offer(int hub, long code, int path, int rest) {
        for (int other = latest[hub]; other != NONE; other = earlier.getInt(other)) {
            if (turns.matches(codes.getLong(other), code)) return;
        }
        earlier.add(latest[hub]);
        latest[hub] = codes.size();
        codes.add(code);
        paths.add(path);
        rests.add(rest);
    }

    /** Whether a path over a higher hub is lighter. If none is, this finds the {@link #ties}. */
    private boolean isBeaten(int hub) {
        ties.clear();
        for (int i = opposite.size(hub) - 2; i >= 0; i--) {
            long back = opposite.entry(hub, i);
            long ascent = least[opposite.hub(back)];
            if (ascent >= least[hub]) continue;
            long over = ascent + opposite.weight(back);
            if (over < least[hub]) return true;
            if (over == least[hub]) ties.add(back);
        }
        return false;
    }

    private boolean isNeeded(int candidate, int hub) {
        long code = codes.getLong(candidate);
        for (int later = latest[hub]; later != candidate; later = earlier.getInt(later)) {
            if (turns.matches(codes.getLong(later), code)) return false;
        }
        for (int i = 0; i < ties.size(); i++) {
            long back = ties.getLong(i);
            if (isMatchedOver(opposite.hub(back), PathTurns.reverse(opposite.code(back)), code)) return false;
        }
        return true;
    }

    private boolean isMatchedOver(int higher, long descent, long code) {
        for (int ascent = latest[higher]; ascent != NONE; ascent = earlier.getInt(ascent)) {
            if (turns.matches(turns.join(codes.getLong(ascent), descent), code)) return true;
        }
        return false;
    }

    private void store(int node) {
        labels.allocate(node, kept.size() + 1);
        for (int i = 0; i < kept.size(); i++) {
            int candidate = (int) kept.getLong(i);
            int hub = (int) (kept.getLong(i) >>> Integer.SIZE);
            labels.set(
                    labels.entry(node, i),
                    hub,
                    least[hub],
                    codes.getLong(candidate),
                    paths.getInt(candidate),
                    rests.getInt(candidate));
        }
        labels.set(labels.entry(node, kept.size()), node, 0, 0, 0, 0);
    }
}
