package dev.cairn.runtime.internal.query.search.heap;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.Heuristic;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import dev.cairn.runtime.internal.query.search.UpDownPath;

/**
 * Dijkstra's algorithm or A* up one side of the hierarchy, with stall-on-demand. It needs no elimination tree, so it
 * serves every order, and hierarchies with an uncontracted core.
 */
public final class UpwardSearch implements SearchSpace {
    private final Side side;
    private final Nodes nodes;
    private final LevelEdges level;
    private final Boxes boxes;
    private final Edges edges;
    private final Edges opposite;
    private final Frontier frontier;
    private int ceiling = Integer.MAX_VALUE;

    public UpwardSearch(IndexFile file, Side side, Nodes nodes, Heuristic heuristic) {
        this.side = side;
        this.nodes = nodes;
        level = new LevelEdges(file);
        boxes = new Boxes(file, side.of(Section.UP_BOXES));
        edges = new Edges(file, side, nodes.count());
        opposite = new Edges(file, side.opposite(), nodes.count());
        frontier = new Frontier(nodes, heuristic);
    }

    Side side() {
        return side;
    }

    Frontier frontier() {
        return frontier;
    }

    /** Keeps later searches from the nodes above this one. */
    void stayUnder(int node) {
        ceiling = node;
    }

    void start(Seeds seeds, Seeds otherEnd) {
        boxes.aimAt(otherEnd);
        frontier.start(seeds, otherEnd);
    }

    @Override
    public void explore(Seeds seeds, Visitor visitor) {
        boxes.admitAll();
        frontier.start(seeds, seeds);
        while (frontier.bound() < Metric.INFINITE) {
            int label = frontier.settle();
            if (label == Frontier.NONE || isStalled(label)) continue;
            int node = frontier.node(label);
            visitor.visit(node, frontier.weight(label));
            for (int edge = level.first(node); side == Side.UP && edge < level.first(node + 1); edge++) {
                visitor.visit(level.head(edge), frontier.weight(label) + nodes.weight(node, level.head(edge), 0));
            }
            expand(label, Metric.INFINITE);
        }
    }

    /** Whether a way down from a higher node shows that the label is on no shortest path. */
    boolean isStalled(int label) {
        int node = frontier.node(label);
        long weight = frontier.weight(label);
        if (nodes.isCore(node)) return false;
        for (int edge = opposite.first(node), end = opposite.first(node + 1); edge < end; edge++) {
            long record = opposite.record(edge);
            int head = opposite.head(edge, record);
            long above = frontier.weightAt(head);
            if (above < weight && above + nodes.weight(node, head, opposite.weight(edge, record)) < weight) return true;
        }
        return false;
    }

    /** Relaxes a label's edges, as far as they stay below a weight. Only the start's search crosses a core. */
    void expand(int label, long limit) {
        int node = frontier.node(label);
        long weight = frontier.weight(label);
        if (side == Side.DOWN && nodes.isCore(node)) return;
        for (int edge = edges.first(node), end = edges.first(node + 1); edge < end; edge++) {
            if (!boxes.admit(edge)) continue;
            long record = edges.record(edge);
            int head = edges.head(edge, record);
            if (head > ceiling) return;
            long through = weight + nodes.weight(node, head, edges.weight(edge, record));
            // Only a damaged file has a step that adds nothing, and it must not send the search round in circles.
            if (through > weight && through < limit) frontier.offer(head, through, label);
        }
    }

    /** Adds the hops from a label down to its seed. */
    void trace(int apex, Seeds seeds, UpDownPath hops) {
        int label = apex;
        for (int below; (below = frontier.parent(label)) != Frontier.NONE; label = below) {
            int tail = frontier.node(below);
            hops.add(side, edges.find(tail, frontier.node(label)), 0, tail, frontier.node(label));
        }
        hops.endAt(side, seeds.lightestOn(frontier.node(label)));
    }
}
