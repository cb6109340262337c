package dev.cairn.builder.internal.hierarchy.order;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Contracts the nodes of a road graph that have few neighbours, before the rest is dissected. Trees and chains go at no
 * cost, since a separator that would hold one of their nodes can hold a neighbour instead. A fork becomes a triangle, which
 * has no more edges. That leaves about a quarter of the nodes for the flows.
 *
 * <p>Each round takes nodes of which no two are neighbours, so it adds at most one to the height of the elimination tree.
 */
final class Peeling {
    /** A ladder would lose one rung a round, and make a tree as high as it is long. What is left then is dissected. */
    private static final int MOST_ROUNDS = 12;

    private static final int FORK = 3;

    /** A node gains no neighbours past so many. On New York more room gains nothing, and taking crossroads too costs a tenth in a query. */
    private static final int ROOM = 8;

    /** A node with more neighbours is never changed, since finding one of them is slow. */
    private static final int HUB = 64;

    private final int[] first;

    /** A node's first so many heads are its neighbours in what is left. */
    private final int[] degree;

    private final int[] head;
    private final IntArrayList peeled = new IntArrayList();
    private final boolean[] isPeeled;

    Peeling(Part graph) {
        degree = new int[graph.size()];
        isPeeled = new boolean[graph.size()];
        first = new int[graph.size() + 1];
        Arrays.setAll(degree, graph::degree);
        for (int node = 0; node < degree.length; node++)
            first[node + 1] =
                    Math.addExact(first[node], degree[node] < FORK ? degree[node] : Math.max(ROOM, degree[node]));
        head = new int[first[degree.length]];
        for (int node = 0; node < degree.length; node++)
            System.arraycopy(graph.head(), graph.first()[node], head, first[node], degree[node]);
        peel(FORK - 1);
        peel(FORK);
    }

    private void peel(int mostNeighbours) {
        byte[] lastTouched = new byte[degree.length];
        for (byte round = 1; round <= MOST_ROUNDS; round++) {
            for (int node = 0; node < degree.length; node++) {
                if (isPeeled[node]
                        || degree[node] > mostNeighbours
                        || lastTouched[node] == round
                        || !neighboursHaveRoom(node)) continue;
                for (int arc = first[node]; arc < end(node); arc++) lastTouched[head[arc]] = round;
                contract(node);
            }
        }
    }

    private int end(int node) {
        return first[node] + degree[node];
    }

    /** Each loses the node, and may gain all the others. */
    private boolean neighboursHaveRoom(int node) {
        for (int arc = first[node]; arc < end(node); arc++) {
            if (degree[head[arc]] > HUB || end(head[arc]) + degree[node] - 2 > first[head[arc] + 1]) return false;
        }
        return true;
    }

    private void contract(int node) {
        peeled.add(node);
        isPeeled[node] = true;
        for (int arc = first[node]; arc < end(node); arc++) {
            int neighbour = head[arc];
            head[find(neighbour, node)] = head[end(neighbour) - 1];
            degree[neighbour]--;
            for (int other = first[node]; other < end(node); other++) {
                if (other != arc && find(neighbour, head[other]) < 0)
                    head[first[neighbour] + degree[neighbour]++] = head[other];
            }
        }
    }

    private int find(int tail, int to) {
        for (int arc = first[tail]; arc < end(tail); arc++) {
            if (head[arc] == to) return arc;
        }
        return -1;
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
