package dev.cairn.builder.internal.hierarchy.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Weighted arcs in CSR form. A node's arcs run from {@code first[node]} to the next node's, sorted by head. */
public record Adjacency(int[] first, int[] head, long[] weight) {
    public int nodes() {
        return first.length - 1;
    }

    public int arcs() {
        return head.length;
    }

    public int degree(int node) {
        return first[node + 1] - first[node];
    }

    /** The arc between two nodes, or a negative number. */
    public int find(int tail, int to) {
        return Arrays.binarySearch(head, first[tail], first[tail + 1], to);
    }

    public Adjacency withWeights(long[] weights) {
        return new Adjacency(first, head, weights);
    }

    public void forEach(ArcVisitor visitor) {
        for (int tail = 0; tail < nodes(); tail++) {
            for (int arc = first[tail]; arc < first[tail + 1]; arc++) visitor.visit(tail, head[arc], arc);
        }
    }

    /** Every arc turned round. */
    public Adjacency reversed() {
        Incoming incoming = Incoming.of(this);
        long[] weights = new long[arcs()];
        Arrays.setAll(weights, i -> weight[incoming.arc()[i]]);
        return new Adjacency(incoming.first(), incoming.tail(), weights);
    }

    /** These arcs together with their {@link #reversed} ones. */
    public Adjacency bothWays(Adjacency reversed) {
        int[] firsts = new int[first.length];
        int[] heads = new int[arcs() + reversed.arcs()];
        long[] weights = new long[heads.length];
        int count = 0;
        for (int node = 0, own = 0, other = 0; node < nodes(); firsts[++node] = count) {
            while (own < first[node + 1] || other < reversed.first[node + 1]) {
                int ownHead = own < first[node + 1] ? head[own] : Integer.MAX_VALUE;
                int otherHead = other < reversed.first[node + 1] ? reversed.head[other] : Integer.MAX_VALUE;
                heads[count] = Math.min(ownHead, otherHead);
                weights[count++] = Math.min(
                        ownHead <= otherHead ? weight[own++] : Long.MAX_VALUE,
                        otherHead <= ownHead ? reversed.weight[other++] : Long.MAX_VALUE);
            }
        }
        return new Adjacency(firsts, Arrays.copyOf(heads, count), Arrays.copyOf(weights, count));
    }

    /** For each node, a number that it shares with those it is joined to, whichever way the arcs point. They rise from 0. */
    public int[] components() {
        int[] components = new Digraph(first, head).weakComponents((tail, to, arc) -> true);
        for (int node = 0, count = 0; node < components.length; node++)
            components[node] = components[node] == node ? count++ : components[components[node]];
        return components;
    }

    /** The arcs whose numbers pass a test. */
    public Adjacency filtered(IntPredicate keeps) {
        int count = 0;
        for (int arc = 0; arc < arcs(); arc++) count += keeps.test(arc) ? 1 : 0;
        Adjacency kept = new Adjacency(new int[first.length], new int[count], new long[count]);
        for (int node = 0, next = 0; node < nodes(); kept.first[++node] = next) {
            for (int arc = first[node]; arc < first[node + 1]; arc++) {
                if (!keeps.test(arc)) continue;
                kept.head[next] = head[arc];
                kept.weight[next++] = weight[arc];
            }
        }
        return kept;
    }

    /** Receives an arc's two ends and its number. */
    public interface ArcVisitor {
        void visit(int tail, int head, int arc);
    }
}
