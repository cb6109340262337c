package dev.cairn.runtime.internal.query.reach;

import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.collect.PagedMap;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;

/**
 * A {@link OneToAll} search over the arcs of a graph, by the Δ-stepping of Meyer and Sanders. A bucket is about as wide as
 * a usual arc, so a place in it may get lighter and be expanded again, and all are final once it stays empty. It takes 13
 * bytes for each place near those that it reaches.
 */
public final class GraphOneToAll extends OneToAll {

    /** A bucket that fills again more often has many light arcs, and goes through a heap so that none is expanded over and over. */
    private static final int MOST_ROUNDS = 8;

    private final int fractionBits;
    private final PagedMap weights = new PagedMap();
    private final MinHeap inOrder = new MinHeap();
    /** The expansions in the current bucket: each one's position, and the weight that it had then. */
    private final IntArrayList expanded = new IntArrayList();

    private final LongArrayList expandedAt = new LongArrayList();

    /** By position in the weights. A place waits from when it gets a weight until it is expanded with that. */
    private int[] vias = {};

    private boolean[] isWaiting = {};

    /** Weights are in the changed graph's units, with {@linkplain Metric#fractionBits so many bits} for a fraction. */
    public GraphOneToAll(int fractionBits) {
        this.fractionBits = fractionBits;
    }

    @Override
    void clear(ChangedMap map, boolean isSameMap) {
        weights.clear();
        inOrder.clear();
        queue.clear(ChangedGraph.of(map).usualWeight() << fractionBits);
    }

    @Override
    public void add(ChangedMap map, int source, long weight) {
        offer(weights.position(source), weight, source);
    }

    @Override
    void settleBucket(ChangedMap map) {
        ChangedGraph graph = ChangedGraph.of(map);
        expanded.clear();
        expandedAt.clear();
        for (int round = 0, count; round < MOST_ROUNDS && (count = queue.drain()) > 0; round++) {
            for (int i = 0; i < count; i++) expand(graph, queue.drained(i));
        }
        for (int count; (count = queue.drain()) > 0 || !inOrder.isEmpty(); expand(graph, inOrder.pop())) {
            for (int i = 0; i < count; i++) inOrder.push(weights.valueAt(queue.drained(i)), queue.drained(i));
        }
        // A place goes by its last expansion, which follows its via's even where both weigh the same.
        for (int i = 0; i < expanded.size(); i++) {
            int at = expanded.getInt(i);
            if (expandedAt.getLong(i) == weights.valueAt(at) && isWanted(weights.keyAt(at)))
                batch.add(weights.keyAt(at), weights.valueAt(at), vias[at]);
        }
        effort += expanded.size();
    }

    private void expand(ChangedGraph graph, int at) {
        if (!isWaiting[at]) return;
        isWaiting[at] = false;
        int place = weights.keyAt(at);
        long weight = weights.valueAt(at);
        expanded.pushInt(at);
        expandedAt.pushLong(weight);
        int via = vias[at];
        for (int arc = travel.first(graph.arcs(), place), end = travel.first(graph.arcs(), place + 1);
                arc < end;
                arc++) {
            int next = travel.next(graph.arcs(), arc);
            // On two-way roads, one arc in three leads back.
            if (next == via) continue;
            long step = travel.weight(graph, place, next, arc);
            if (step >= 0) offer(weights.positionBeside(next, place, at), weight + (step << fractionBits), place);
        }
    }

    private void offer(int at, long weight, int via) {
        if (weight >= weights.valueAt(at)) return;
        if (at >= vias.length) {
            vias = Arrays.copyOf(vias, weights.capacity());
            isWaiting = Arrays.copyOf(isWaiting, weights.capacity());
        }
        weights.setAt(at, weight);
        vias[at] = via;
        isWaiting[at] = true;
        queue.push(weight, at);
    }

    /** The least so far of any place, or {@link Metric#INFINITE}. */
    public long weightOf(int place) {
        return Math.min(Metric.INFINITE, weights.get(place));
    }

    /** The {@linkplain PlaceBatch via} of a place that has a weight. */
    public int viaOf(int place) {
        return vias[weights.position(place)];
    }
}
