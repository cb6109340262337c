package dev.cairn.builder.internal.hierarchy.order;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A piece of a graph with numbers of its own, so that work on it stays in the cache.
 *
 * @param nodes for each of its nodes, the node of the whole graph
 */
public record Part(int[] nodes, int[] first, int[] head) {
    public static Part whole(Adjacency neighbours) {
        return new Part(IntStream.range(0, neighbours.nodes()).toArray(), neighbours.first(), neighbours.head());
    }

    /**
     * The whole graph, in which the first node of each junction has the neighbours of all its nodes, and the others have
     * none. A junction's nodes must follow each other.
     */
    static Part ofJunctions(Adjacency neighbours, int[] junctions) {
        int[] first = new int[junctions.length + 1];
        IntArrayList heads = new IntArrayList();
        int[] seenBy = new int[junctions.length];
        Arrays.fill(seenBy, -1);
        for (int node = 0; node < junctions.length; node++) {
            for (int member = node; member < junctions.length && junctions[member] == node; member++) {
                for (int arc = neighbours.first()[member]; arc < neighbours.first()[member + 1]; arc++) {
                    int other = junctions[neighbours.head()[arc]];
                    if (other != node && seenBy[other] != node) heads.add(other);
                    seenBy[other] = node;
                }
            }
            first[node + 1] = heads.size();
        }
        return new Part(IntStream.range(0, junctions.length).toArray(), first, heads.toIntArray());
    }

    public int size() {
        return nodes.length;
    }

    int degree(int node) {
        return first[node + 1] - first[node];
    }

    /** The connected pieces that are left without some nodes. */
    public List<Part> without(int[] removed) {
        int unseen = -1;
        int gone = -2;
        int[] local = new int[size()];
        Arrays.fill(local, unseen);
        for (int node : removed) local[node] = gone;
        int[] queue = new int[size()];
        List<Part> pieces = new ArrayList<>();
        for (int start = 0; start < size(); start++) {
            if (local[start] != unseen) continue;
            int count = 0;
            int arcs = 0;
            local[start] = count;
            queue[count++] = start;
            for (int i = 0; i < count; i++) {
                arcs += degree(queue[i]);
                for (int arc = first[queue[i]]; arc < first[queue[i] + 1]; arc++) {
                    if (local[head[arc]] != unseen) continue;
                    local[head[arc]] = count;
                    queue[count++] = head[arc];
                }
            }
            pieces.add(piece(queue, count, arcs, local));
        }
        return pieces;
    }

    private Part piece(int[] members, int count, int arcs, int[] local) {
        Part piece = new Part(new int[count], new int[count + 1], new int[arcs]);
        int next = 0;
        for (int i = 0; i < count; i++) {
            piece.nodes[i] = nodes[members[i]];
            for (int arc = first[members[i]]; arc < first[members[i] + 1]; arc++) {
                if (local[head[arc]] >= 0) piece.head[next++] = local[head[arc]];
            }
            piece.first[i + 1] = next;
        }
        return piece;
    }

    /** The hops from a node to each other node of a connected part. */
    int[] hopsFrom(int source) {
        int[] hops = new int[size()];
        Arrays.fill(hops, -1);
        int[] queue = new int[size()];
        hops[source] = 0;
        queue[0] = source;
        for (int i = 0, count = 1; i < count; i++) {
            for (int arc = first[queue[i]]; arc < first[queue[i] + 1]; arc++) {
                if (hops[head[arc]] >= 0) continue;
                hops[head[arc]] = hops[queue[i]] + 1;
                queue[count++] = head[arc];
            }
        }
        return hops;
    }
}
