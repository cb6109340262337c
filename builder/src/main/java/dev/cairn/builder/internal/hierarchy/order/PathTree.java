package dev.cairn.builder.internal.hierarchy.order;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.Dijkstra;
import dev.cairn.runtime.internal.map.grid.Metric;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The shortest paths from one node that no hub covers yet. Its nodes lie in pre-order, so a subtree is an interval. */
final class PathTree {
    private static final int NONE = -1;

    private final int[] positions;
    private final int[] nodes;
    private final int[] parents;
    private final int[] ends;

    /** By position: how many uncovered paths pass the node or end there. */
    private final int[] paths;

    interface Tally {
        void add(int node, int paths);
    }

    PathTree(Adjacency graph, int root) {
        Dijkstra dijkstra = new Dijkstra(graph);
        dijkstra.run(root);
        int[] byNode = IntStream.range(0, graph.nodes())
                .map(node -> dijkstra.distance(node) < Metric.INFINITE && node != root ? dijkstra.parent(node) : NONE)
                .toArray();
        int[] firstChild = new int[graph.nodes()];
        int[] nextSibling = new int[graph.nodes()];
        Arrays.fill(firstChild, NONE);
        for (int node = 0; node < byNode.length; node++) {
            if (byNode[node] == NONE) continue;
            nextSibling[node] = firstChild[byNode[node]];
            firstChild[byNode[node]] = node;
        }
        IntArrayList order = new IntArrayList();
        for (IntArrayList waiting = IntArrayList.of(root); !waiting.isEmpty(); ) {
            order.add(waiting.popInt());
            for (int child = firstChild[order.topInt()]; child != NONE; child = nextSibling[child]) waiting.add(child);
        }
        nodes = order.toIntArray();
        positions = new int[graph.nodes()];
        Arrays.fill(positions, NONE);
        for (int at = 0; at < nodes.length; at++) positions[nodes[at]] = at;
        parents = IntStream.of(nodes)
                .map(node -> node == root ? NONE : positions[byNode[node]])
                .toArray();
        paths = new int[nodes.length];
        for (int at = nodes.length - 1; at >= 0; at--) {
            paths[at]++;
            if (at > 0) paths[parents[at]] += paths[at];
        }
        ends = IntStream.range(0, nodes.length).map(at -> at + paths[at]).toArray();
    }

    void count(Tally tally) {
        for (int at = 0; at < nodes.length; at++) tally.add(nodes[at], paths[at]);
    }

    /** Takes away the paths over a node, and tells what each node loses. */
    void cover(int hub, Tally tally) {
        int top = positions[hub];
        if (top == NONE || paths[top] == 0) return;
        for (int at = parents[top]; at != NONE; at = parents[at]) {
            paths[at] -= paths[top];
            tally.add(nodes[at], -paths[top]);
        }
        for (int at = top; at < ends[top]; ) {
            int lost = paths[at];
            tally.add(nodes[at], -lost);
            paths[at] = 0;
            at = lost == 0 ? ends[at] : at + 1;
        }
    }
}
