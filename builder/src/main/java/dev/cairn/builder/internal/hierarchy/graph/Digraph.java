package dev.cairn.builder.internal.hierarchy.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Arcs with no weights in CSR form, and what they connect. A component's number is below the number of nodes. */
public record Digraph(int[] first, int[] head) {
    /** Chooses arcs by their two ends and their number. */
    public interface ArcTest {
        boolean test(int tail, int head, int arc);
    }

    private int nodes() {
        return first.length - 1;
    }

    public Digraph filtered(ArcTest keeps) {
        int[] firsts = new int[first.length];
        int[] heads = new int[head.length];
        int count = 0;
        for (int tail = 0; tail < nodes(); tail++) {
            for (int arc = first[tail]; arc < first[tail + 1]; arc++) {
                if (keeps.test(tail, head[arc], arc)) heads[count++] = head[arc];
            }
            firsts[tail + 1] = count;
        }
        return new Digraph(firsts, Arrays.copyOf(heads, count));
    }

    public Digraph reversed() {
        Incoming incoming = Incoming.of(new Adjacency(first, head, new long[0]));
        return new Digraph(incoming.first(), incoming.tail());
    }

    /** The components of some of the arcs if direction is ignored, by union-find. Each has the number of its lowest node. */
    public int[] weakComponents(ArcTest joins) {
        int[] lower = IntStream.range(0, nodes()).toArray();
        for (int tail = 0; tail < nodes(); tail++) {
            for (int arc = first[tail]; arc < first[tail + 1]; arc++) {
                if (!joins.test(tail, head[arc], arc)) continue;
                int one = lowest(tail, lower);
                int other = lowest(head[arc], lower);
                lower[Math.max(one, other)] = Math.min(one, other);
            }
        }
        for (int node = 0; node < lower.length; node++) lower[node] = lower[lower[node]];
        return lower;
    }

    private static int lowest(int node, int[] lower) {
        int at = node;
        for (; lower[at] != at; at = lower[at]) lower[at] = lower[lower[at]];
        return at;
    }

    /** Some nodes, and all that they lead to over some of the arcs. */
    public BitSet flood(BitSet from, ArcTest leads) {
        BitSet seen = (BitSet) from.clone();
        for (IntArrayList waiting = IntArrayList.toList(from.stream()); !waiting.isEmpty(); ) {
            int tail = waiting.popInt();
            for (int arc = first[tail]; arc < first[tail + 1]; arc++) {
                if (seen.get(head[arc]) || !leads.test(tail, head[arc], arc)) continue;
                seen.set(head[arc]);
                waiting.add(head[arc]);
            }
        }
        return seen;
    }

    /** Kosaraju's algorithm: search backwards from the nodes in the reverse of the order in which a forward search left them. */
    public int[] strongComponents(Digraph reversed) {
        IntArrayList finished = new IntArrayList(nodes());
        DepthFirst forward = new DepthFirst(this);
        for (int node = 0; node < nodes(); node++) forward.search(node, finished::add);
        int[] components = new int[nodes()];
        DepthFirst backward = new DepthFirst(reversed);
        while (!finished.isEmpty()) {
            int root = finished.popInt();
            backward.search(root, node -> components[node] = root);
        }
        return components;
    }

    /** For each component, how many junctions have a node in it, given the first node of each node's junction. */
    public static int[] junctionsIn(int[] components, int[] junctions) {
        int[] sizes = new int[components.length];
        int[] lastCounted = new int[components.length];
        Arrays.fill(lastCounted, -1);
        for (int node = 0; node < components.length; node++) {
            if (lastCounted[components[node]] != junctions[node]) sizes[components[node]]++;
            lastCounted[components[node]] = junctions[node];
        }
        return sizes;
    }

    /** Searches that share what they have seen. */
    private record DepthFirst(Digraph graph, int[] nextArc, BitSet seen, IntArrayList path) {
        DepthFirst(Digraph graph) {
            this(graph, graph.first.clone(), new BitSet(graph.nodes()), new IntArrayList());
        }

        void search(int root, IntConsumer onLeaving) {
            for (enter(root); !path.isEmpty(); ) {
                int node = path.topInt();
                if (nextArc[node] == graph.first[node + 1]) onLeaving.accept(path.popInt());
                else enter(graph.head[nextArc[node]++]);
            }
        }

        private void enter(int node) {
            if (seen.get(node)) return;
            seen.set(node);
            path.add(node);
        }
    }
}
