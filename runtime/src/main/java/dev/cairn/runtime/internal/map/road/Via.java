package dev.cairn.runtime.internal.map.road;

/** What a route is made to pass: a node, or a directed road from one node to another, since a road may run beside a quicker one with no node of its own. */
public record Via(int tail, int directed, int head) {
    private static final int NO_ROAD = -1;

    public static Via node(int node) {
        return new Via(node, NO_ROAD, node);
    }

    public boolean isRoad() {
        return directed != NO_ROAD;
    }
}
