package dev.cairn.builder.internal.hierarchy.order;

import java.util.stream.Stream;

/**
 * A sample of {@link PathTree}s, which counts the paths that pass each node while hubs cover more and more of them. The
 * trees lie one after the other in pre-order, so a subtree is an interval of <em>positions</em>. A position takes 16 bytes.
 */
final class PathForest {
    private final int[] parents;
    private final int[] ends;

    /** By position: how many uncovered paths pass the node or end there. */
    private final int[] paths;

    /** Each node's positions, in CSR form. */
    private final int[] firstPositions;

    private final int[] positions;
    private int uncovered;

    PathForest(PathTree[] trees, int nodes) {
        int size = Math.toIntExact(
                Stream.of(trees).mapToLong(tree -> tree.nodes().length).sum());
        parents = new int[size];
        ends = new int[size];
        paths = new int[size];
        positions = new int[size];
        firstPositions = new int[nodes + 1];
        for (PathTree tree : trees) {
            for (int node : tree.nodes()) firstPositions[node]++;
        }
        for (int node = 0; node < nodes; node++) firstPositions[node + 1] += firstPositions[node];
        for (PathTree tree : trees) add(tree);
    }

    private void add(PathTree tree) {
        int[] above = tree.parents();
        int[] sizes = new int[above.length];
        for (int i = above.length - 1; i >= 0; i--) {
            sizes[i]++;
            if (i > 0) sizes[above[i]] += sizes[i];
        }
        int[] at = new int[above.length];
        for (int i = 0; i < above.length; i++) {
            int parent = i == 0 ? PathTree.NONE : at[above[i]];
            at[i] = i == 0 ? uncovered : ends[parent];
            if (i > 0) ends[parent] += sizes[i];
            parents[at[i]] = parent;
            ends[at[i]] = at[i] + 1;
            paths[at[i]] = sizes[i];
            positions[--firstPositions[tree.nodes()[i]]] = at[i];
        }
        uncovered += above.length;
    }

    /** How many paths no hub covers. */
    int uncovered() {
        return uncovered;
    }

    /**
     * How many paths a node would cover as a hub. One beside a root lies on many of that tree's paths by chance, so its
     * best tree does not count. Covering never raises this.
     */
    long pathsOver(int node) {
        long sum = 0;
        int most = 0;
        for (int i = firstPositions[node]; i < firstPositions[node + 1]; i++) {
            sum += paths[positions[i]];
            most = Math.max(most, paths[positions[i]]);
        }
        return sum - most;
    }

    /** Takes away the paths over a node. */
    void cover(int hub) {
        for (int i = firstPositions[hub]; i < firstPositions[hub + 1]; i++) {
            int top = positions[i];
            int lost = paths[top];
            if (lost == 0) continue;
            uncovered -= lost;
            for (int at = parents[top]; at != PathTree.NONE; at = parents[at]) paths[at] -= lost;
            for (int at = top; at < ends[top]; ) {
                boolean wasCovered = paths[at] == 0;
                paths[at] = 0;
                at = wasCovered ? ends[at] : at + 1;
            }
        }
    }
}
