package dev.cairn.builder.internal.hierarchy.order;

import dev.cairn.builder.internal.hierarchy.graph.Order;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A maximum flow through nodes of capacity one, from the first nodes of a line-up to the last, and
 * the smallest set of nodes that separates them. The two ends may grow, and the flow grows with them.
 *
 * <p>The usual construction splits each node into an entrance and an exit. An entrance has only one
 * way on, to its own exit or back along the flow that fills it, so the searches here visit exits only.
 * Nodes are numbered as they are lined up, so that a search moves through memory as through the map.
 */
final class VertexFlow {
    private static final int SOURCE = -1;
    private static final int UNREACHED = -1;

    private final int size;
    private final int[] lineUp;
    private final int[] first;

    /** An exit leads to each neighbour's entrance, and last of all back to its own. */
    private final int[] entrances;

    /** The latest of a node's neighbours. */
    private final int[] reach;

    /** The exit behind a node's entrance: its own if no flow fills it, that of the neighbour that does, or {@link #SOURCE}. */
    private final int[] behind;

    private final int[] level;
    private final int[] stack;
    private final int[] nextArc;
    private int ends;
    private int flow;

    VertexFlow(Part part, int[] lineUp) {
        this.lineUp = lineUp;
        size = part.size();
        first = new int[size + 1];
        entrances = new int[Math.addExact(part.first()[size], size)];
        reach = new int[size];
        behind = new int[size];
        level = new int[size];
        stack = new int[size];
        nextArc = new int[size];
        int[] position = Order.inverse(lineUp);
        for (int node = 0, next = 0; node < size; node++) {
            for (int arc = part.first()[lineUp[node]]; arc < part.first()[lineUp[node] + 1]; arc++) {
                entrances[next] = position[part.head()[arc]];
                reach[node] = Math.max(reach[node], entrances[next++]);
            }
            entrances[next++] = node;
            first[node + 1] = next;
            behind[node] = node;
        }
    }

    /** Separates that many nodes at each end, or returns null as soon as that would take more than {@code most}. */
    @Nullable
    Cut cut(int ends, double most) {
        this.ends = ends;
        // A source among sources leads nowhere new.
        int[] front = IntStream.range(0, ends)
                .filter(node -> reach[node] >= ends || behind[node] != node)
                .toArray();
        while (findLevels(front)) {
            for (int source : front) {
                int exit = behind[source];
                if (exit != SOURCE && level[exit] == 1 && augmentFrom(exit)) {
                    behind[source] = SOURCE;
                    flow++;
                }
            }
            if (flow > most) return null;
        }
        return cutNearSources();
    }

    private boolean isSink(int node) {
        return node >= size - ends;
    }

    /** Searches the residual graph breadth first, and returns whether it met a sink. No path starts from level 0. */
    private boolean findLevels(int[] front) {
        Arrays.fill(level, 0, ends, 0);
        Arrays.fill(level, ends, size, UNREACHED);
        for (int source : front) level[source] = UNREACHED;
        int count = 0;
        for (int source : front) {
            if (behind[source] == SOURCE) continue;
            level[behind[source]] = 1;
            stack[count++] = behind[source];
        }
        boolean found = false;
        for (int i = 0; i < count; i++) {
            int node = stack[i];
            if (isSink(node)) {
                found = true;
                continue;
            }
            int next = level[node] + 1;
            for (int arc = first[node], end = first[node + 1]; arc < end; arc++) {
                int exit = behind[entrances[arc]];
                if (exit == SOURCE || level[exit] != UNREACHED) continue;
                level[exit] = next;
                stack[count++] = exit;
            }
        }
        return found;
    }

    /** Follows rising levels to any sink, near or far, which saves most of Dinic's phases. Each exit is tried once. */
    private boolean augmentFrom(int start) {
        int top = 0;
        enter(start, top);
        while (top >= 0 && !isSink(stack[top])) {
            if (nextArc[top] == first[stack[top] + 1]) {
                top--;
                continue;
            }
            int exit = behind[entrances[nextArc[top]++]];
            if (exit != SOURCE && level[exit] == top + 2) enter(exit, ++top);
        }
        for (int i = 0; i < top; i++) behind[entrances[nextArc[i] - 1]] = stack[i];
        return top >= 0;
    }

    private void enter(int exit, int top) {
        level[exit] = 0;
        stack[top] = exit;
        nextArc[top] = first[exit];
    }

    /** The nodes whose entrance the last search reached, but not their exit. */
    private Cut cutNearSources() {
        IntArrayList separator = new IntArrayList(flow);
        int near = 0;
        for (int node = 0; node < size; node++) {
            if (level[node] != UNREACHED) near++;
            else if (behind[node] != node && (node < ends || touchesReached(node))) separator.add(lineUp[node]);
        }
        separator.sort(null);
        return new Cut(separator.toIntArray(), Math.min(near, size - near - separator.size()));
    }

    private boolean touchesReached(int node) {
        for (int arc = first[node]; arc < first[node + 1]; arc++) {
            if (level[entrances[arc]] != UNREACHED) return true;
        }
        return false;
    }
}
