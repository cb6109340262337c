package dev.cairn.runtime.internal.query.reach;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Metric;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.LongArrayList;

/** A {@link OneToAll} search over the arcs of a graph, with a heap and hashed state. */
final class GraphOneToAll extends OneToAll {
    private final KeyNumbering slots = new KeyNumbering();
    private final MinHeap heap = new MinHeap();
    private final LongArrayList weights = new LongArrayList();
    private final IntArrayList vias = new IntArrayList();

    @Override
    public void start(Travel travel, double limit) {
        super.start(travel, limit);
        slots.clear();
        heap.clear();
        weights.clear();
        vias.clear();
    }

    @Override
    public void add(int source) {
        offer(source, 0, source);
    }

    @Override
    public boolean advance(ChangedMap map) {
        ChangedGraph graph = ChangedGraph.of(map);
        while (!heap.isEmpty()) {
            long weight = heap.minKey();
            int slot = heap.pop();
            if (weight > weights.getLong(slot)) continue;
            place = slots.key(slot);
            via = vias.getInt(slot);
            length = graph.length(weight);
            if (length > limit) return false;
            expand(graph, weight);
            return true;
        }
        return false;
    }

    private void expand(ChangedGraph graph, long weight) {
        for (int at = travel.first(graph.arcs(), place), end = travel.first(graph.arcs(), place + 1); at < end; at++) {
            int next = travel.next(graph.arcs(), at);
            long step = travel.weight(graph, place, next, at);
            if (step >= 0) offer(next, weight + step, place);
        }
    }

    private void offer(int next, long weight, int from) {
        int slot = slots.add(next);
        if (slot == weights.size()) {
            weights.addLong(Metric.INFINITE);
            vias.addInt(from);
        }
        if (weight >= weights.getLong(slot)) return;
        weights.setLong(slot, weight);
        vias.setInt(slot, from);
        heap.push(weight, slot);
    }
}
