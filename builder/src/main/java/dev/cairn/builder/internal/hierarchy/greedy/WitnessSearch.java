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
 * <p>Nearly all witnesses have one arc or two, and those are found by a look at both ends. Only the other candidates
 * need a search, which their small number lets the {@link WitnessBounds} keep narrow.
 *
 * <p>Where lengths tie, two nodes that are contracted together could each be the other's witness. So a witness of
 * equal length may pass only those whose turn comes later.
 */
final class WitnessSearch {
    /**
     * A search gives up after this many nodes, so one heavy arc cannot make it cover the map. A limit on arcs would feed
     * on itself: missed witnesses add arcs, and with more arcs more are missed.
     */
    private static final int BUDGET = 500;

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

    private int source;
    private int avoided;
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

    List<Shortcut> shortcuts(int node) {
        return shortcuts(node, true);
    }

    /** A quick guess, which overlooks the witnesses of more than two arcs. */
    List<Shortcut> likelyShortcuts(int node) {
        return shortcuts(node, false);
    }

    private List<Shortcut> shortcuts(int node, boolean searches) {
        List<Shortcut> needed = new ArrayList<>();
        avoided = node;
        for (int arc = 0; arc < graph.in().degree(node); arc++) {
            source = GrowingArcs.head(graph.in().of(node), arc);
            labelNeighbours();
            collectCandidates(arc, needed);
            if (searches && !candidates.isEmpty()) search();
            needed.addAll(candidates);
            candidates.clear();
            for (int i = 0; i < touched.size(); i++) distance[touched.getInt(i)] = Metric.INFINITE;
            touched.clear();
        }
        return needed;
    }

    private void labelNeighbours() {
        long[] arcs = graph.out().of(source);
        for (int arc = 0, degree = graph.out().degree(source); arc < degree; arc++) {
            int head = GrowingArcs.head(arcs, arc);
            if (mayPass(head)) label(head, GrowingArcs.weight(arcs, arc), GrowingArcs.classifier(arcs, arc));
        }
    }

    private boolean mayPass(int node) {
        return node != avoided && node != source && (confinement == null || confinement.allows(source, node));
    }

    private void collectCandidates(int inArc, List<Shortcut> needed) {
        long[] in = graph.in().of(avoided);
        long[] out = graph.out().of(avoided);
        long arriving = ties.reverse(GrowingArcs.classifier(in, inArc));

        for (int arc = 0, degree = graph.out().degree(avoided); arc < degree; arc++) {
            int target = GrowingArcs.head(out, arc);
            long weight = GrowingArcs.weight(in, inArc) + GrowingArcs.weight(out, arc);
            if (!startsAtSource(target) || distance[target] < weight) continue;
            long way = ties.join(arriving, GrowingArcs.classifier(out, arc));
            if (hasShortWitness(target, weight, way)) continue;
            int hops = Math.min(1 << 29, GrowingArcs.hops(in, inArc) + GrowingArcs.hops(out, arc));
            Shortcut shortcut = new Shortcut(source, target, weight, hops, way);
            (bounds.isStraight(shortcut) ? needed : candidates).add(shortcut);
        }
    }

    /** In an undirected graph, one end's search serves both directions. */
    private boolean startsAtSource(int target) {
        if (confinement != null) return confinement.startsAt(source, target);
        return graph.base().isUndirected() ? source > target : source != target;
    }

    private boolean hasShortWitness(int target, long weight, long way) {
        long witness = distance[target] == weight ? classifier[target] : Ties.NONE;
        long[] arcs = graph.in().of(target);
        for (int arc = graph.in().degree(target) - 1; arc >= 0; arc--) {
            int middle = GrowingArcs.head(arcs, arc);
            long through = distance[middle] + GrowingArcs.weight(arcs, arc);
            if (through < weight) return true;
            if (through > weight) continue;
            witness = ties.merge(witness, onward(middle, ties.reverse(GrowingArcs.classifier(arcs, arc))));
            if (ties.matches(witness, way)) return true;
        }
        return ties.matches(witness, way);
    }

    /** The classifier of the way to a node and on along an arc. */
    private long onward(int node, long arc) {
        return graph.turn(node) < graph.turn(avoided) ? Ties.NONE : ties.join(classifier[node], arc);
    }

    /** Goes on from the source's neighbours, and removes the candidates that it finds witnesses for. */
    private void search() {
        open = 0;
        for (Shortcut candidate : candidates) candidateAt[candidate.to()] = ++open;
        bounds.aimAt(candidates);
        heap.clear();
        for (int i = 0; i < touched.size(); i++) {
            int node = touched.getInt(i);
            long key = key(node, distance[node]);
            if (key <= 0) heap.push(key, node);
        }
        for (int left = BUDGET; open > 0 && left > 0 && !heap.isEmpty(); ) {
            long key = heap.minKey();
            int node = heap.pop();
            if (key != key(node, distance[node])) continue;
            relax(node);
            left--;
        }
        candidates.removeIf(candidate -> candidateAt[candidate.to()] == 0);
        for (Shortcut candidate : candidates) candidateAt[candidate.to()] = 0;
    }

    /** Positive if no witness can pass the node. */
    private long key(int node, long through) {
        return through - bounds.allowance(node);
    }

    private void relax(int node) {
        long[] arcs = graph.out().of(node);
        for (int arc = 0, degree = graph.out().degree(node); arc < degree; arc++) {
            int head = GrowingArcs.head(arcs, arc);
            long through = distance[node] + GrowingArcs.weight(arcs, arc);
            if (through > distance[head] || through > bounds.longest()) continue;
            long key = key(head, through);
            if (key > 0 || !mayPass(head)) continue;
            if (through < distance[head]) heap.push(key, head);
            label(head, through, onward(node, GrowingArcs.classifier(arcs, arc)));
            if (candidateAt[head] != 0 && isWitnessed(candidates.get(candidateAt[head] - 1))) {
                candidateAt[head] = 0;
                open--;
            }
        }
    }

    private void label(int node, long through, long way) {
        if (distance[node] == Metric.INFINITE) touched.add(node);
        classifier[node] = through == distance[node] ? ties.merge(classifier[node], way) : way;
        distance[node] = through;
    }

    private boolean isWitnessed(Shortcut candidate) {
        return distance[candidate.to()] < candidate.weight()
                || (distance[candidate.to()] == candidate.weight()
                        && ties.matches(classifier[candidate.to()], candidate.classifier()));
    }
}
