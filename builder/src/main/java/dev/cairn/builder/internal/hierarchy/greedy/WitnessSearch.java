package dev.cairn.builder.internal.hierarchy.greedy;

import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.map.grid.Metric;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shortcuts that contracting a node needs. A <em>witness</em> is a path round the node that makes a shortcut
 * needless: it is shorter, or as long and at least as good in every entry of its classifier. Missing a witness costs a
 * needless shortcut, and never a wrong answer. It belongs to one thread, and takes 17 bytes a node.
 *
 * <p>Nearly all witnesses have one arc or two, and those are found by a look at both ends. Only the other candidates
 * need a search.
 *
 * <p>Where lengths tie, two nodes that are contracted together could each be the other's witness. So a witness of equal
 * length may pass only those whose turn comes later.
 */
final class WitnessSearch {
    /**
     * The searches from one source give up after this many nodes, lest a heavy arc make them cover the map. A limit on
     * arcs would feed on itself: missed witnesses add arcs, and with more arcs more are missed.
     */
    private static final int BUDGET = 1000;

    /** A node with so many times the arcs of the one that is being contracted is a hub, whose arcs are not all read. */
    private static final int HUB_RATIO = 16;

    private final RemainingGraph graph;
    private final Ties ties;
    private final @Nullable Confinement confinement;
    private final WitnessBounds bounds;
    private final MinHeap heap = new MinHeap();
    private final IntArrayList touched = new IntArrayList();

    private final long[] distance;
    private final long[] classifier;
    private final boolean[] isExpanded;

    private int source;
    private int avoided;
    private int budget;

    WitnessSearch(RemainingGraph graph, Ties ties, @Nullable Confinement confinement) {
        this.confinement = confinement;
        this.graph = graph;
        this.ties = ties;
        bounds = new WitnessBounds(graph.base());
        distance = new long[graph.base().nodes()];
        classifier = new long[distance.length];
        isExpanded = new boolean[distance.length];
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
            if (!hasTarget()) continue;
            labelNeighbours();
            List<Shortcut> candidates = withoutShortWitness(arc);
            budget = BUDGET;
            for (Shortcut candidate : candidates) {
                if (!searches || bounds.isStraight(candidate) || !findsWitness(candidate)) needed.add(candidate);
            }
            clearLabels();
        }
        return needed;
    }

    /** Without this, each leaf of a hub would label all the others. */
    private boolean hasTarget() {
        for (int arc = 0; arc < graph.out().degree(avoided); arc++) {
            if (startsAtSource(GrowingArcs.head(graph.out().of(avoided), arc))) return true;
        }
        return false;
    }

    /** Of a hub's neighbours, only the targets and the nodes before those can be on a witness of one arc or two. */
    private void labelNeighbours() {
        if (!isHub(graph.out(), source)) {
            for (int arc = 0, degree = graph.out().degree(source); arc < degree; arc++) labelHead(arc);
            return;
        }
        for (int arc = 0; arc < graph.out().degree(avoided); arc++) {
            int target = GrowingArcs.head(graph.out().of(avoided), arc);
            labelHead(graph.out().find(source, target));
            for (int in = isHub(graph.in(), target) ? -1 : graph.in().degree(target) - 1; in >= 0; in--)
                labelHead(graph.out().find(source, GrowingArcs.head(graph.in().of(target), in)));
        }
    }

    /** Labels the head of one of the source's arcs, if there is such an arc. */
    private void labelHead(int arc) {
        long[] arcs = graph.out().of(source);
        if (arc < graph.out().degree(source) && mayPass(GrowingArcs.head(arcs, arc)))
            label(GrowingArcs.head(arcs, arc), GrowingArcs.weight(arcs, arc), GrowingArcs.classifier(arcs, arc));
    }

    private boolean isHub(GrowingArcs arcs, int node) {
        return arcs.degree(node) > GrowingArcs.LONG_LIST
                && arcs.degree(node) / HUB_RATIO
                        > Math.max(graph.in().degree(avoided), graph.out().degree(avoided));
    }

    private boolean mayPass(int node) {
        return node != avoided && node != source && (confinement == null || confinement.allows(source, node));
    }

    private List<Shortcut> withoutShortWitness(int inArc) {
        List<Shortcut> candidates = new ArrayList<>();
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
            candidates.add(new Shortcut(source, target, weight, hops, way));
        }
        return candidates;
    }

    /** In an undirected graph, one end's search serves both directions. */
    private boolean startsAtSource(int target) {
        if (confinement != null) return confinement.startsAt(source, target);
        return graph.base().isUndirected() ? source > target : source != target;
    }

    private boolean hasShortWitness(int target, long weight, long way) {
        long witness = distance[target] == weight ? classifier[target] : Ties.NONE;
        long[] arcs = graph.in().of(target);
        int degree = graph.in().degree(target);
        boolean isHub = isHub(graph.in(), target);
        for (int i = (isHub ? touched.size() : degree) - 1; i >= 0; i--) {
            int arc = isHub ? graph.in().find(target, touched.getInt(i)) : i;
            if (arc == degree) continue;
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

    /**
     * A* towards the candidate's target. It goes on from the labels that the source's earlier searches left, which a
     * consistent bound keeps right whatever they aimed at. No node is expanded again for a better classifier: that is
     * slower, and saves under 1% of the edges.
     */
    private boolean findsWitness(Shortcut candidate) {
        if (isWitnessed(candidate)) return true;
        heap.clear();
        for (int i = 0; i < touched.size(); i++) offer(touched.getInt(i), candidate);
        while (budget > 0 && !heap.isEmpty()) {
            int node = heap.pop();
            if (isExpanded[node]) continue;
            expand(node, candidate);
            if (isWitnessed(candidate)) return true;
        }
        return false;
    }

    private void offer(int node, Shortcut candidate) {
        if (isExpanded[node] || distance[node] >= candidate.weight()) return;
        long key = distance[node] + bounds.least(node, candidate.to());
        if (key <= candidate.weight()) heap.push(key, node);
    }

    private void expand(int node, Shortcut candidate) {
        isExpanded[node] = true;
        budget--;
        long[] arcs = graph.out().of(node);
        int degree = graph.out().degree(node);
        // From a hub it tries only the arc to the target. A witness that is missed so costs a shortcut, and no more.
        boolean isHub = isHub(graph.out(), node);
        int first = isHub ? graph.out().find(node, candidate.to()) : 0;
        for (int arc = first, end = isHub ? Math.min(degree, first + 1) : degree; arc < end; arc++) {
            int head = GrowingArcs.head(arcs, arc);
            long through = distance[node] + GrowingArcs.weight(arcs, arc);
            if (through > distance[head] || !mayPass(head)) continue;
            boolean isNearer = through < distance[head];
            label(head, through, onward(node, GrowingArcs.classifier(arcs, arc)));
            if (isNearer) offer(head, candidate);
        }
    }

    private void label(int node, long through, long way) {
        if (distance[node] == Metric.INFINITE) touched.add(node);
        classifier[node] = through == distance[node] ? ties.merge(classifier[node], way) : way;
        distance[node] = through;
    }

    private void clearLabels() {
        for (int i = 0; i < touched.size(); i++) {
            distance[touched.getInt(i)] = Metric.INFINITE;
            isExpanded[touched.getInt(i)] = false;
        }
        touched.clear();
    }

    private boolean isWitnessed(Shortcut candidate) {
        return distance[candidate.to()] < candidate.weight()
                || (distance[candidate.to()] == candidate.weight()
                        && ties.matches(classifier[candidate.to()], candidate.classifier()));
    }
}
