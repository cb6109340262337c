package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.ArcList;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.query.connect.CornerConnector;
import dev.cairn.runtime.internal.query.connect.Seeds;

/**
 * The graph on which landmarks are measured: the corner graph, with the legs that each node would have as an end of a
 * query as more edges. The corner graph's own edges serve only the paths that graze a node, so between two nodes it may
 * be longer than the grid is, and a bound from it could be too high. With the legs it is not, but for direct paths.
 * Every edge goes both ways.
 */
public final class LandmarkGraph {
    private LandmarkGraph() {}

    public static Adjacency graph(CornerGraph corners, Workers workers) {
        BaseGraph base = corners.base();
        BaseGraph.OnGrid grid = base.requireGrid();
        CellSet nodes = corners.nodes();
        CornerConnector scan = new CornerConnector(grid.freespace(), corners.clearances(), nodes, null);
        Adjacency edges = base.neighbours();
        ArcList arcs = new ArcList();
        edges.forEach((tail, head, arc) -> arcs.add(tail, head, edges.weight()[arc]));
        workers.forEach(base.nodes(), workers.perThread(Seeds::new), (seeds, node) -> {
            int cell = base.places()[node];
            long factor = grid.freespace().metric().divisor() * grid.cells().cost(cell);
            scan.connect(cell, seeds);
            for (int seed = 0; seed < seeds.size(); seed++) {
                int other = nodes.rank(seeds.place(seed));
                if (edges.find(node, other) >= 0) continue;
                synchronized (arcs) {
                    arcs.add(node, other, factor * seeds.weight(seed));
                    arcs.add(other, node, factor * seeds.weight(seed));
                }
            }
        });
        return arcs.toAdjacency(base.nodes(), Math::min);
    }
}
