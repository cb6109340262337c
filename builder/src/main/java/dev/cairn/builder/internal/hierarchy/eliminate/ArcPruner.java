package dev.cairn.builder.internal.hierarchy.eliminate;

import dev.cairn.builder.internal.hierarchy.turns.ClassifierAlgebra;
import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.map.grid.Metric;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Drops the arcs of a node that a path over its other neighbours matches in length and turns. It takes the neighbours
 * nearest first, and reads each one's upward arcs twice: for ways down to it, and for ways on from it. So one local search
 * serves all arcs, where a textbook witness search serves one pair. It may keep an arc that is not needed, which costs
 * space but no answer. It belongs to one thread.
 */
final class ArcPruner {
    /** No path has this weight. */
    private static final long NO_TIE = Long.MIN_VALUE;

    private final ClassifierAlgebra algebra;

    /**
     * By node, the weight of the lightest path to it so far, plus the {@link #base}. Each search has a lower base, so
     * that nothing need be cleared.
     */
    private final long[] reached;

    /** By neighbour, the weight of its arc plus the base, until the arc has been decided. */
    private final long[] tying;

    private final int[] arcTo;
    private final MinHeap nearest = new MinHeap();
    private long base;
    private Arcs own = Arcs.NONE;

    /** By arc, the classifier of the other paths that are as heavy. */
    private long[] witnesses = new long[0];

    ArcPruner(int nodes, ClassifierAlgebra algebra) {
        this.algebra = algebra;
        reached = new long[nodes];
        tying = new long[nodes];
        arcTo = new int[nodes];
        Arrays.fill(tying, NO_TIE);
    }

    /** The needed ones among some arcs of one side, given all nodes' arcs of that side and of the opposite. */
    Arcs needed(Arcs arcs, Arcs[] onward, Arcs[] back) {
        start(arcs);
        Arcs needed = new Arcs(own.size / 2);
        while (!nearest.isEmpty()) {
            int arc = nearest.pop();
            int head = own.heads[arc];
            if (reached[head] == tying[head]) comeDown(arc, back[head]);
            long classifier = ClassifierAlgebra.NONE;
            if (reached[head] == tying[head]) {
                classifier = algebra.merge(own.classifiers[arc], witnesses[arc]);
                if (classifier != witnesses[arc]) needed.add(head, own.weights[arc], own.classifiers[arc]);
            }
            witnesses[arc] = classifier;
            goUp(reached[head], classifier, onward[head]);
        }
        for (int arc = 0; arc < own.size; arc++) tying[own.heads[arc]] = NO_TIE;
        return needed;
    }

    private void start(Arcs arcs) {
        own = arcs;
        witnesses = LongArrays.grow(witnesses, own.size);
        if (base < -Metric.INFINITE) {
            Arrays.fill(reached, 0);
            base = 0;
        }
        long heaviest = 0;
        for (int arc = 0; arc < own.size; arc++) heaviest = Math.max(heaviest, own.weights[arc]);
        base -= heaviest + 1;
        for (int arc = 0; arc < own.size; arc++) {
            int head = own.heads[arc];
            reached[head] = tying[head] = base + own.weights[arc];
            arcTo[head] = arc;
            witnesses[arc] = ClassifierAlgebra.NONE;
            nearest.push(own.weights[arc], arc);
        }
    }

    /** Tries the ways to an arc's head from above, until one is lighter than the arc. */
    private void comeDown(int arc, Arcs back) {
        int head = own.heads[arc];
        long weight = tying[head];
        int[] tails = back.heads;
        long[] weights = back.weights;
        for (int down = 0, size = back.size; down < size; down++) {
            int above = tails[down];
            long through = reached[above] + weights[down];
            if (through > weight) continue;
            if (through < weight) {
                reached[head] = through;
                return;
            }
            if (reached[above] == tying[above])
                offer(arc, witnesses[arcTo[above]], algebra.reverse(back.classifiers[down]));
        }
    }

    /** Goes on from a neighbour. Its classifier is none if its own arc is beaten, and then only lengths are compared. */
    private void goUp(long before, long classifier, Arcs onward) {
        int[] heads = onward.heads;
        long[] weights = onward.weights;
        for (int up = 0, size = onward.size; up < size; up++) {
            int head = heads[up];
            reached[head] = Weights.min(reached[head], before + weights[up]);
        }
        if (classifier == ClassifierAlgebra.NONE) return;
        for (int up = 0, size = onward.size; up < size; up++) {
            if (before + weights[up] == tying[heads[up]]) offer(arcTo[heads[up]], classifier, onward.classifiers[up]);
        }
    }

    private void offer(int arc, long first, long second) {
        witnesses[arc] = algebra.merge(witnesses[arc], algebra.join(first, second));
    }
}
