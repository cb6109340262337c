package dev.cairn.builder.internal.hierarchy.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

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
        ArcList both = new ArcList();
        forEach((tail, head, arc) -> both.add(tail, head, weight[arc]));
        reversed.forEach((tail, head, arc) -> both.add(tail, head, reversed.weight[arc]));
        return both.toAdjacency(nodes(), Math::min);
    }

    /** For each node, a number that it shares with those it is joined to. Every arc must go both ways. */
    public int[] components() {

        int[] components = new int[nodes()];
        Arrays.fill(components, -1);
        IntArrayList waiting = new IntArrayList();
        for (int start = 0, count = 0; start < nodes(); start++) {
            if (components[start] >= 0) continue;
            components[start] = count++;
            for (waiting.add(start); !waiting.isEmpty(); ) {
                int node = waiting.popInt();
                for (int arc = first[node]; arc < first[node + 1]; arc++) {

                    if (components[head[arc]] < 0) waiting.add(head[arc]);
                    components[head[arc]] = components[start];
                }
            }
        }
        return components;
    }

    /** The arcs whose numbers pass a test. */
    public Adjacency filtered(IntPredicate keeps) {
        int[] kept = IntStream.range(0, arcs()).filter(keeps).toArray();
        int[] firsts = new int[first.length];
        for (int node = 0, i = 0; node < first.length; node++) {
            while (i < kept.length && kept[i] < first[node]) i++;
            firsts[node] = i;
        }
        return new Adjacency(
                firsts,
                IntStream.of(kept).map(arc -> head[arc]).toArray(),
                IntStream.of(kept).mapToLong(arc -> weight[arc]).toArray());
    }

    /** Receives an arc's two ends and its number. */
    public interface ArcVisitor {
        void visit(int tail, int head, int arc);
    }
}
