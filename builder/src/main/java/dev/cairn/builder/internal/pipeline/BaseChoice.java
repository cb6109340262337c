package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.hierarchy.base.CellGraph;
import dev.cairn.builder.internal.hierarchy.base.CornerGraph;
import dev.cairn.builder.internal.hierarchy.base.Corners;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Contracts a grid on its corner graph, or on its cells where that answers faster. On a plain grid it never does. With
 * costs or cut corners it does where nodes are everywhere, where so many see each other that no small set parts them,
 * or under a great {@link SeedLoad}.
 *
 * <p>The limits come from timing both on game maps, rooms and cities with blotches, noise and inflated walls. Labels
 * make up for many edges, so a dense corner graph is kept if it can have them.
 */
record BaseChoice(Plan plan, IndexWriter file, Workers workers, LabelBudget labels) {
    private static final double MOST_NODES_PER_CELL = 0.5;

    /** Up to this many edges for each open cell, the corner graph wins without labels too. */
    private static final double FEW_EDGES_PER_CELL = 1.5;

    /** Past either of these labels are too large, and it is not worth a contraction to find that out. */
    private static final double MOST_EDGES_PER_CELL = 5;

    private static final int MOST_DENSE_NODES = 1 << 15;

    interface Contraction {
        Hierarchy of(BaseGraph base) throws IOException;
    }

    Hierarchy contract(CellGrid grid, Contraction contraction) throws IOException {
        Corners corners = new Corners(grid, plan.movement());
        int[] nodes = corners.cells(workers);
        if (grid.isPlainUnder(plan.movement()))
            return contraction.of(new CornerGraph(corners, nodes, file, workers).base());
        if (nodes.length <= MOST_NODES_PER_CELL * grid.openCells()) {
            long before = file.length();
            CornerGraph graph = new CornerGraph(corners, nodes, file, workers);
            Hierarchy hierarchy = contractIfSparse(graph.base(), contraction);
            if (hierarchy != null && !new SeedLoad(graph, grid).outweighsSweepingCells(hierarchy)) return hierarchy;
            file.rewind(before);
        }
        return contraction.of(CellGraph.of(grid, plan.movement(), file));
    }

    private @Nullable Hierarchy contractIfSparse(BaseGraph base, Contraction contraction) throws IOException {
        double edges = base.out().arcs() / 2.0;
        int cells = base.requireGrid().cells().openCells();
        if (edges <= FEW_EDGES_PER_CELL * cells || plan.labelling() == Plan.Labelling.ALWAYS)
            return contraction.of(base);
        if (edges > MOST_EDGES_PER_CELL * cells
                || base.nodes() > MOST_DENSE_NODES
                || plan.labelling() == Plan.Labelling.NEVER) return null;
        Hierarchy hierarchy = contraction.of(base);
        return labels.admits(hierarchy) ? hierarchy : null;
    }
}
