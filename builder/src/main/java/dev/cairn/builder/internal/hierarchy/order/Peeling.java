package dev.cairn.builder.internal.hierarchy.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Takes the trees and chains off a road graph before it is dissected, which leaves about a third of its nodes for the
 * flows. A node with two neighbours at most is contracted at no cost, since it needs one shortcut at most, and a
 * separator that would hold it can hold a neighbour instead.
 *
 * <p>Each round takes nodes of which no two are neighbours, so a round adds at most one to the height of the elimination
 * tree, and a chain shrinks by a third or more.
 */
final class Peeling {
    /** A ladder would lose one rung a round, and make a tree as high as it is long. What is left then is dissected. */
    private static final int MOST_ROUNDS = 12;

    private final int[] first;

    /** A node's first so many heads are its neighbours in what is left. No contraction raises a degree. */
    private final int[] degree;

    private final int[] head;
    private final IntArrayList peeled = new IntArrayList();
    private final boolean[] isPeeled;

    Peeling(Part graph) {
        first = graph.first();
        head = graph.head().clone();
        degree = new int[graph.size()];
        isPeeled = new boolean[graph.size()];
        Arrays.setAll(degree, graph::degree);
        int[] lastTouched = new int[graph.size()];
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            for (int node = 0; node < degree.length; node++) {
                if (isPeeled[node] || degree[node] > 2 || lastTouched[node] == round) continue;
                for (int i = 0; i < degree[node]; i++) lastTouched[head[first[node] + i]] = round;
                contract(node);
            }
        }
    }

    private void contract(int node) {
        peeled.add(node);
        isPeeled[node] = true;
        if (degree[node] == 0) return;
        int one = head[first[node]];
        int other = head[first[node] + degree[node] - 1];
        boolean joins = one != other && (degree[one] <= degree[other] ? find(one, other) : find(other, one)) < 0;
        replace(one, node, joins ? other : -1);
        if (one != other) replace(other, node, joins ? one : -1);
    }

    private int find(int node, int neighbour) {
        for (int arc = first[node]; arc < first[node] + degree[node]; arc++) {
            if (head[arc] == neighbour) return arc;
        }
        return -1;
    }

    /** Gives a node another neighbour for one that it has, or with -1 none. */
    private void replace(int node, int neighbour, int by) {
        int arc = find(node, neighbour);
        head[arc] = by >= 0 ? by : head[first[node] + --degree[node]];
    }

    /** In the order of their contraction. */
    int[] peeled() {
        return peeled.toIntArray();
    }

    /** What is left, with its shortcuts. */
    Part core() {
        int[] nodes = IntStream.range(0, degree.length)
                .filter(node -> !isPeeled[node])
                .toArray();
        int[] local = new int[degree.length];
        int[] firsts = new int[nodes.length + 1];
        for (int i = 0; i < nodes.length; i++) {
            local[nodes[i]] = i;
            firsts[i + 1] = firsts[i] + degree[nodes[i]];
        }
        int[] heads = new int[firsts[nodes.length]];
        for (int i = 0; i < nodes.length; i++) {
            for (int arc = firsts[i]; arc < firsts[i + 1]; arc++)
                heads[arc] = local[head[first[nodes[i]] + arc - firsts[i]]];
        }
        return new Part(nodes, firsts, heads);
    }
}
