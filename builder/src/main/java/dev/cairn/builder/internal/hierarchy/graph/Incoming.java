package dev.cairn.builder.internal.hierarchy.graph;

/** The arcs of an {@link Adjacency} listed under their heads, sorted by tail. */
public record Incoming(int[] first, int[] tail, int[] arc) {
    public static Incoming of(Adjacency graph) {
        int[] first = new int[graph.nodes() + 1];
        for (int head : graph.head()) first[head + 1]++;
        for (int node = 0; node < graph.nodes(); node++) first[node + 1] += first[node];
        int[] next = first.clone();
        int[] tails = new int[graph.arcs()];
        int[] arcs = new int[graph.arcs()];
        graph.forEach((tail, head, arc) -> {
            tails[next[head]] = tail;
            arcs[next[head]++] = arc;
        });
        return new Incoming(first, tails, arcs);
    }
}
