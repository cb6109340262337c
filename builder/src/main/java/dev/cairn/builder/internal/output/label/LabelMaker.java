package dev.cairn.builder.internal.output.label;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.turns.PathTurns;
import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Metric;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes a node's label from those of its heads. An entry stays only if no path over a higher hub matches it, which
 * leaves for each pair of nodes just the highest hub on its best paths. It settles the weights first, and looks at turns
 * only for the entries that have the least. It belongs to one thread.
 */
final class LabelMaker {
    static final long BYTES_PER_NODE = Long.BYTES + Integer.BYTES;
    private static final int NONE = -1;

    private final LabelSide side;

    private final Adjacency edges;
    private final PathTurns turns;
    private final LabelTable labels;

    private final LabelTable opposite;

    /** By hub: the least weight so far, and the latest candidate with it. */
    private final long[] least;

    private final int[] latest;
    private final IntArrayList hubs = new IntArrayList();

    /** The edges that no path over a lower head beats. */
    private final IntArrayList extended = new IntArrayList();

    /** By candidate. Those of one hub are linked. */
    private final IntArrayList earlier = new IntArrayList();

    private final LongArrayList codes = new LongArrayList();
    private final IntArrayList paths = new IntArrayList();
    private final IntArrayList rests = new IntArrayList();

    /** By run: a hub above a candidate, for each entry. */
    private final LongArrayList[] kept = new LongArrayList[Direction.COUNT];

    /** For each of the {@link #hubs} in turn, the positions in its own label over which it is reached with the same weight. */
    private final IntArrayList ties = new IntArrayList();

    private final IntArrayList firstTies = new IntArrayList();

    LabelMaker(LabelSide side, LabelTable opposite) {
        this.side = side;
        edges = side.edges();
        turns = side.turns();
        labels = side.table();
        this.opposite = opposite;
        least = new long[edges.nodes()];
        latest = new int[edges.nodes()];
        Arrays.fill(least, Metric.INFINITE);
        Arrays.fill(latest, NONE);
        Arrays.setAll(kept, run -> new LongArrayList());
    }

    /** A node gets no label if an entry would not fit in the table. */
    void make(int node) {
        for (int edge = edges.first()[node]; edge < edges.first()[node + 1]; edge++) {
            if (edges.weight()[edge] <= least[edges.head()[edge]]) weighOver(edge);
        }
        for (int i = 0; i < hubs.size(); i++) tryHigherHubs(hubs.getInt(i));
        firstTies.add(ties.size());
        for (int i = 0; i < extended.size(); i++) offerOver(extended.getInt(i));
        for (int i = 0; i < hubs.size(); i++) keepNeeded(i);
        store(node);
        for (int i = 0; i < hubs.size(); i++) {
            least[hubs.getInt(i)] = Metric.INFINITE;
            latest[hubs.getInt(i)] = NONE;
        }
        Stream.of(hubs, extended, ties, firstTies, earlier, codes, paths, rests).forEach(List::clear);
        for (LongArrayList run : kept) run.clear();
    }

    /** Lowers the weights of the hubs beyond an edge. */
    private void weighOver(int edge) {
        extended.add(edge);
        long before = edges.weight()[edge];
        for (long record : labels.records(edges.head()[edge])) {
            int hub = labels.hub(record);
            if (least[hub] == Metric.INFINITE) hubs.add(hub);
            least[hub] = Weights.min(least[hub], before + labels.weight(record));
        }
    }

    /** Makes candidates of the entries beyond an edge that have their hub's least weight. */
    private void offerOver(int edge) {
        int head = edges.head()[edge];
        long[] records = labels.records(head);
        long before = edges.weight()[edge];
        for (int rest = 0; rest < records.length; rest++) {
            int hub = labels.hub(records[rest]);
            if (before + labels.weight(records[rest]) != least[hub]) continue;
            long onward = LabelTable.code(labels.way(head, rest));
            for (int path = turns.firstPath()[edge]; path < turns.firstPath()[edge + 1]; path++) {
                long code = turns.codes()[path];
                offer(hub, hub == head ? code : turns.join(code, onward), path, rest);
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

    /** Lists a hub's {@link #ties}, unless a path over a higher hub is lighter. Then no entry has its weight any more. */
    private void tryHigherHubs(int hub) {
        firstTies.add(ties.size());
        long[] records = opposite.records(hub);
        long weight = least[hub];
        for (int back = 0; back < records.length - 1; back++) {
            long over = least[opposite.hub(records[back])] + opposite.weight(records[back]);
            if (over > weight) continue;
            if (over < weight) {
                least[hub] = over;
                return;
            }
            ties.add(back);
        }
    }

    private void keepNeeded(int index) {
        int hub = hubs.getInt(index);
        for (int candidate = latest[hub]; candidate != NONE; candidate = earlier.getInt(candidate)) {
            if (isNeeded(candidate, index))
                kept[side.runOf(paths.getInt(candidate))].add((long) hub << Integer.SIZE | candidate);
        }
    }

    private boolean isNeeded(int candidate, int index) {
        int hub = hubs.getInt(index);
        long code = codes.getLong(candidate);
        for (int later = latest[hub]; later != candidate; later = earlier.getInt(later)) {
            if (turns.matches(codes.getLong(later), code)) return false;
        }
        for (int i = firstTies.getInt(index); i < firstTies.getInt(index + 1); i++) {
            int back = ties.getInt(i);
            long descent = PathTurns.reverse(LabelTable.code(opposite.way(hub, back)));
            if (isMatchedOver(opposite.hub(opposite.records(hub)[back]), descent, code)) return false;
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
        int firstPath = side.firstPath(node);
        int size = 0;
        for (LongArrayList run : kept) {
            for (int i = 0; i < run.size(); i++, size++) {
                int candidate = (int) run.getLong(i);
                long weight = least[(int) (run.getLong(i) >>> Integer.SIZE)];
                if (!labels.holds(
                        weight, codes.getLong(candidate), paths.getInt(candidate) - firstPath, rests.getInt(candidate)))
                    return;
            }
        }
        labels.allocate(node, size + 1);
        int position = 0;
        for (LongArrayList run : kept) {
            Arrays.sort(run.elements(), 0, run.size());
            for (int i = run.size() - 1; i >= 0; i--) {
                int candidate = (int) run.getLong(i);
                int hub = (int) (run.getLong(i) >>> Integer.SIZE);
                labels.set(
                        node,
                        position++,
                        hub,
                        least[hub],
                        codes.getLong(candidate),
                        paths.getInt(candidate) - firstPath,
                        rests.getInt(candidate));
            }
        }
        labels.set(node, position, node, 0, 0, 0, 0);
    }
}
