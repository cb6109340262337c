package dev.cairn.builder.internal.hierarchy.graph;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import java.util.Arrays;

/**
 * An order of contraction with its elimination tree. A node's <em>rank</em> is its position, and ranks
 * are a post-order of the tree. Any order can be rearranged so without changing its hierarchy.
 *
 * @param node the base graph's node at each rank
 * @param rank the rank of each of the base graph's nodes
 * @param parent by rank, the rank of the parent, or {@link #ROOT}
 */
public record Order(int[] node, int[] rank, int[] parent) {
    public static final int ROOT = -1;

    /** Rearranges a sequence of nodes, first to be contracted first, into post-order. */
    public static Order of(int[] sequence, Adjacency neighbours) {
        int[] parents = eliminationTree(sequence, neighbours);
        int[] ranks = postOrder(parents);
        int[] node = new int[sequence.length];
        int[] parent = new int[sequence.length];
        for (int i = 0; i < sequence.length; i++) {
            node[ranks[i]] = sequence[i];
            parent[ranks[i]] = parents[i] == ROOT ? ROOT : ranks[parents[i]];
        }
        return new Order(node, inverse(node), parent);
    }

    /** That of a file with a tree, on a base graph whose nodes are its places in order. */
    public static Order read(IndexFile file) {
        int[] rank = file.column(Section.PLACE_NODES).toInts();
        int[] parent = file.column(Section.TREE_PARENTS).toInts();
        Arrays.setAll(parent, node -> parent[node] == 0 ? ROOT : node + parent[node]);
        return new Order(inverse(rank), rank, parent);
    }

    /** This order, if each arc joins a node to an ancestor. If one has opened that does not, the same sequence with a new tree. */
    public Order fittedTo(BaseGraph graph) {
        int[] sizes = subtreeSizes();
        boolean[] fits = {true};
        graph.out()
                .forEach((tail, head, arc) ->
                        fits[0] &= Math.abs(rank[tail] - rank[head]) < sizes[Math.max(rank[tail], rank[head])]);
        return fits[0] ? this : of(node, graph.neighbours());
    }

    /** Keeps a sequence as it stands, with no tree. */
    public static Order flat(int[] sequence) {
        int[] parent = new int[sequence.length];
        Arrays.fill(parent, ROOT);
        return new Order(sequence, inverse(sequence), parent);
    }

    public static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) inverse[permutation[i]] = i;
        return inverse;
    }

    /** Liu's algorithm: a node adopts the roots of the trees that hold its earlier neighbours. */
    private static int[] eliminationTree(int[] sequence, Adjacency neighbours) {
        int[] position = inverse(sequence);
        int[] parent = new int[sequence.length];
        int[] ancestor = new int[sequence.length];
        for (int i = 0; i < sequence.length; i++) {
            parent[i] = ROOT;
            ancestor[i] = i;
            for (int arc = neighbours.first()[sequence[i]]; arc < neighbours.first()[sequence[i] + 1]; arc++) {
                for (int at = position[neighbours.head()[arc]]; at < i; ) {
                    int above = ancestor[at];
                    if (above == at) parent[at] = i;
                    ancestor[at] = i;
                    at = above;
                }
            }
        }
        return parent;
    }

    private static int[] postOrder(int[] parent) {
        int[] sizes = subtreeSizes(parent);
        int[] rank = new int[parent.length];
        int[] nextChild = new int[parent.length];
        int nextRoot = parent.length - 1;
        for (int i = parent.length - 1; i >= 0; i--) {
            if (parent[i] == ROOT) {
                rank[i] = nextRoot;
                nextRoot -= sizes[i];
            } else {
                rank[i] = nextChild[parent[i]];
                nextChild[parent[i]] -= sizes[i];
            }
            nextChild[i] = rank[i] - 1;
        }
        return rank;
    }

    private static int[] subtreeSizes(int[] parent) {
        int[] sizes = new int[parent.length];
        for (int i = 0; i < parent.length; i++) {
            sizes[i]++;
            if (parent[i] != ROOT) sizes[parent[i]] += sizes[i];
        }
        return sizes;
    }

    public int size() {
        return node.length;
    }

    public int[] subtreeSizes() {
        return subtreeSizes(parent);
    }

    /** By rank. A root has depth 0. */
    public int[] depths() {
        int[] depths = new int[size()];
        for (int i = size() - 1; i >= 0; i--) depths[i] = parent[i] == ROOT ? 0 : depths[parent[i]] + 1;
        return depths;
    }
}
