package dev.cairn.builder.internal.hierarchy.order;

import dev.cairn.builder.internal.hierarchy.graph.Order;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A maximum flow through nodes of capacity one, from the first nodes of a line-up to the last, and
 * the smallest set of nodes that separates them. The two ends may grow, and the flow grows with them.
 *
 * <p>The usual construction splits each node into an entrance and an exit. An entrance has only one
 * way on, to its own exit or back along the flow that fills it, so the searches here visit exits only.
 */
final class VertexFlow {
    private static final int EMPTY = -1;
    private static final int SOURCE = -2;
    private static final int UNREACHED = -1;

    private final int size;
    private final int[] first;
    private final int[] head;
    private final int[] lineUp;
    private final int[] position;
    /** The latest position among a node's neighbours. */
    private final int[] reach;
    /** Where the flow through a node comes from: a neighbour, {@link #SOURCE}, or nowhere. */
    private final int[] feeder;

    private final int[] level;
    private final int[] stack;
    private final int[] nextArc;
    private int ends;
    private int flow;

    VertexFlow(Part part, int[] lineUp) {
        this.lineUp = lineUp;
        size = part.size();
        first = part.first();
        head = part.head();
        position = Order.inverse(lineUp);
        reach = new int[size];
        feeder = new int[size];
        level = new int[size];
        stack = new int[size];
        nextArc = new int[size];
        Arrays.fill(feeder, EMPTY);
        for (int node = 0; node < size; node++) {
            for (int arc = first[node]; arc < first[node + 1]; arc++)
                reach[node] = Math.max(reach[node], position[head[arc]]);
        }
    }

    /** Separates that many nodes at each end, or returns null as soon as that would take {@code tooMany}. */
    @Nullable
    Cut cut(int ends, double tooMany) {
        this.ends = ends;
        while (findLevels()) {
            for (int i = 0; i < ends; i++) {
                int exit = exitBehind(lineUp[i]);
                if (exit >= 0 && level[exit] == 1 && augmentFrom(exit)) {
                    feeder[lineUp[i]] = SOURCE;
                    flow++;
                }
            }
            if (flow >= tooMany) return null;
        }
        return cutNearSources();
    }

    private int exitBehind(int entrance) {
        return feeder[entrance] == EMPTY ? entrance : feeder[entrance];
    }

    private boolean isSink(int node) {
        return position[node] >= size - ends;
    }

    /** Searches the residual graph breadth first, and returns whether it met a sink. */
    private boolean findLevels() {
        Arrays.fill(level, UNREACHED);
        int count = 0;
        for (int i = 0; i < ends; i++) {
            int exit = exitBehind(lineUp[i]);
            if (exit < 0) continue;
            // A source among sources leads nowhere new, and gets a level that no path starts from.
            level[exit] = exit == lineUp[i] && reach[exit] < ends ? 0 : 1;
            if (level[exit] == 1) stack[count++] = exit;
        }
        boolean found = false;
        for (int i = 0; i < count; i++) {
            int node = stack[i];
            if (isSink(node)) {
                found = true;
                continue;
            }
            for (int arc = first[node]; arc <= first[node + 1]; arc++) {
                int exit = exitBehind(entrance(node, arc));
                if (exit < 0 || level[exit] != UNREACHED) continue;
                level[exit] = level[node] + 1;
                stack[count++] = exit;
            }
        }
        return found;
    }

    /** An exit leads to each neighbour's entrance, and then, one past its arcs, back to its own. */
    private int entrance(int node, int arc) {
        return arc < first[node + 1] ? head[arc] : node;
    }

    /** Follows rising levels to any sink, near or far, which saves most of Dinic's phases. Each exit is tried once. */
    private boolean augmentFrom(int start) {
        int top = 0;
        enter(start, top);
        while (top >= 0 && !isSink(stack[top])) {
            int node = stack[top];
            if (nextArc[top] > first[node + 1]) {
                top--;
                continue;
            }
            int exit = exitBehind(entrance(node, nextArc[top]++));
            if (exit >= 0 && level[exit] == top + 2) enter(exit, ++top);
        }
        for (int i = 0; i < top; i++) {
            int entrance = entrance(stack[i], nextArc[i] - 1);
            feeder[entrance] = entrance == stack[i] ? EMPTY : stack[i];
        }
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
            else if (feeder[node] != EMPTY && (position[node] < ends || touchesReached(node))) separator.add(node);
        }
        return new Cut(separator.toIntArray(), Math.min(near, size - near - separator.size()));
    }

    private boolean touchesReached(int node) {
        for (int arc = first[node]; arc < first[node + 1]; arc++) {
            if (level[head[arc]] != UNREACHED) return true;
        }
        return false;
    }
}
