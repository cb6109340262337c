package dev.cairn.builder.internal.hierarchy.eliminate;

import dev.cairn.builder.internal.hierarchy.turns.ClassifierAlgebra;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** Gives a node the shortcuts over lower nodes that have just gone. It belongs to one thread. */
final class ShortcutMerger {
    private static final int NO_ARC = -1;

    private final ClassifierAlgebra algebra;
    private final AtomicIntegerArray arcsFromBelow;

    /** By head, the arc of the current node. */
    private final int[] arcTo;

    private int node;
    private Arcs own = Arcs.NONE;

    /** It counts each new arc under its head in {@code arcsFromBelow}. */
    ShortcutMerger(ClassifierAlgebra algebra, AtomicIntegerArray arcsFromBelow) {
        this.algebra = algebra;
        this.arcsFromBelow = arcsFromBelow;
        arcTo = new int[arcsFromBelow.length()];
        Arrays.fill(arcTo, NO_ARC);
    }

    void begin(int tail, Arcs arcs) {
        node = tail;
        own = arcs;
        for (int arc = 0; arc < own.size; arc++) arcTo[own.heads[arc]] = arc;
    }

    /** Adds the paths that go down one of a gone node's {@code back} arcs, and up its {@code onward} ones to a higher node. */
    void add(Arcs back, int near, Arcs onward) {
        long before = back.weights[near];
        long classifier = algebra.reverse(back.classifiers[near]);
        // The arcs of a gone node are in the order of their heads.
        for (int far = onward.size - 1; far >= 0 && onward.heads[far] > node; far--) {
            int head = onward.heads[far];
            long weight = before + onward.weights[far];
            int arc = arcTo[head];
            if (arc != NO_ARC && own.weights[arc] < weight) continue;
            long joined = algebra.join(classifier, onward.classifiers[far]);
            if (arc == NO_ARC) {
                arcTo[head] = own.size;
                own.add(head, weight, joined);
                arcsFromBelow.incrementAndGet(head);
            } else {
                own.classifiers[arc] = weight < own.weights[arc] ? joined : algebra.merge(joined, own.classifiers[arc]);
                own.weights[arc] = weight;
            }
        }
    }

    void end() {
        for (int arc = 0; arc < own.size; arc++) arcTo[own.heads[arc]] = NO_ARC;
    }
}
