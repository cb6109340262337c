package dev.cairn.builder.internal.hierarchy.greedy;

import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.map.grid.Metric;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shortcuts that contracting a node needs. One is left out if a witness is shorter, or as long and at least
 * as good in every entry of its classifier. It belongs to one thread.
 *
 * <p>Where lengths tie, two nodes that are contracted together could each be the other's witness. So a witness of
 * equal length may pass only those whose turn comes later.
 */
final class WitnessSearch {
    private final RemainingGraph graph;
    private final Ties ties;
    private final @Nullable Confinement confinement;
    private final WitnessBounds bounds;
    private final MinHeap heap = new MinHeap();
    private final IntArrayList touched = new IntArrayList();
    private final List<Shortcut> candidates = new ArrayList<>();
    private final long[] distance;
    private final long[] classifier;

    /** For the ends of the candidates that have no witness yet: the candidate's position plus one. */
    private final int[] candidateAt;

    private int open;

    WitnessSearch(RemainingGraph graph, Ties ties, @Nullable Confinement confinement) {
        this.confinement = confinement;
        this.graph = graph;
        this.ties = ties;
        bounds = new WitnessBounds(graph.base());
        distance = new long[graph.base().nodes()];
        classifier = new long[distance.length];
        candidateAt = new int[distance.length];
        Arrays.fill(distance, Metric.INFINITE);
    }

    /** Each search gives up after looking at {@code budget} arcs, so one heavy arc cannot make it cover the map. */
    List<Shortcut> shortcuts(int node, int budget) {
        List<Shortcut> needed = new ArrayList<>();
        for (int arc = 0; arc < graph.in().degree(node); arc++) {
            int source = GrowingArcs.head(graph.in().of(node), arc);
            long longest = collectCandidates(node, arc, needed);
            if (open > 0) search(source, node, longest, budget);
            for (Shortcut candidate : candidates) {
                if (candidateAt[candidate.to()] != 0) needed.add(candidate);
                candidateAt[candidate.to()] = 0;
            }
        }
        return needed;
    }

    private long collectCandidates(int node, int inArc, List<Shortcut> needed) {
        long[] in = graph.in().of(node);
        long[] out = graph.out().of(node);
        int source = GrowingArcs.head(in, inArc);
        long arriving = ties.reverse(GrowingArcs.classifier(in, inArc));
        long longest = 0;
        candidates.clear();
        bounds.reset(source);
        for (int arc = 0; arc < graph.out().degree(node); arc++) {
            int target = GrowingArcs.head(out, arc);
            if (!startsAt(source, target)) continue;
            long weight = GrowingArcs.weight(in, inArc) + GrowingArcs.weight(out, arc);
            int hops = Math.min(1 << 29, GrowingArcs.hops(in, inArc) + GrowingArcs.hops(out, arc));
            Shortcut shortcut =
                    new Shortcut(source, target, weight, hops, ties.join(arriving, GrowingArcs.classifier(out, arc)));
            if (bounds.isStraight(target, weight)
                    && graph.out().find(source, target) == graph.out().degree(source)) {
                needed.add(shortcut);
            } else {
                candidates.add(shortcut);
                candidateAt[target] = candidates.size();
                bounds.include(target, weight);
                longest = Math.max(longest, weight);
            }
        }
        open = candidates.size();
        return longest;
    }

    /** In an undirected graph, one end's search serves both directions. */
    private boolean startsAt(int source, int target) {
        if (confinement != null) return confinement.startsAt(source, target);
        return graph.base().isUndirected() ? source > target : source != target;
    }

    private void search(int source, int avoided, long longest, int budget) {
        heap.clear();
        distance[source] = 0;
        touched.add(source);
        int left = budget - relax(source, source, avoided, longest);
        while (open > 0 && left > 0 && !heap.isEmpty()) {
            long key = heap.minKey();
            int node = heap.pop();
            if (key == distance[node] + bounds.estimate(node)) left -= relax(node, source, avoided, longest);
        }
        for (int i = 0; i < touched.size(); i++) distance[touched.getInt(i)] = Metric.INFINITE;
        touched.clear();
    }

    private int relax(int node, int source, int avoided, long longest) {
        long[] arcs = graph.out().of(node);
        int degree = graph.out().degree(node);
        boolean isGone = graph.turn(node) < graph.turn(avoided);
        for (int arc = 0; arc < degree; arc++) {
            int head = GrowingArcs.head(arcs, arc);
            long through = distance[node] + GrowingArcs.weight(arcs, arc);
            if (through > distance[head] || through > longest || head == avoided) continue;
            long key = through + bounds.estimate(head);
            if (key > longest || (confinement != null && !confinement.allows(source, head))) continue;
            long way = node == source
                    ? GrowingArcs.classifier(arcs, arc)
                    : isGone ? Ties.NONE : ties.join(classifier[node], GrowingArcs.classifier(arcs, arc));
            reach(head, through, key, way);
        }
        return degree;
    }

    private void reach(int node, long through, long key, long way) {
        if (through == distance[node]) {
            classifier[node] = ties.merge(classifier[node], way);
        } else {
            if (distance[node] == Metric.INFINITE) touched.add(node);
            distance[node] = through;
            classifier[node] = way;
            heap.push(key, node);
        }
        if (candidateAt[node] != 0 && isWitnessed(candidates.get(candidateAt[node] - 1))) {
            candidateAt[node] = 0;
            open--;
        }
    }

    private boolean isWitnessed(Shortcut candidate) {
        long witness = classifier[candidate.to()];
        return distance[candidate.to()] < candidate.weight()
                || (distance[candidate.to()] == candidate.weight()
                        && ties.merge(candidate.classifier(), witness) == witness);
    }
}
