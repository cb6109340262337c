package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.hierarchy.base.CellGraph;
import dev.cairn.builder.internal.hierarchy.base.CornerGraph;
import dev.cairn.builder.internal.hierarchy.base.Corners;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.order.PathCover;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a grid is contracted on its corner graph or on its cells, by which would answer faster. A plain grid
 * always takes corners. With costs or cut corners, cells win where nodes are everywhere, where so many see each other
 * that no small separator parts them, or under a great {@link SeedLoad}.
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

    private static final long LARGEST_PLAIN_FILE = 1_000_000_000;

    /** About what the hierarchy takes on rooms and mazes. */
    private static final long BYTES_PER_NODE = 200;

    interface Contraction {
        Hierarchy of(BaseGraph base, int[] top) throws IOException;
    }

    /** The corner graph is null if the cells were chosen. */
    record Chosen(Hierarchy hierarchy, @Nullable CornerGraph corners) {}

    Chosen contract(CellGrid grid, Contraction contraction) throws IOException {
        Corners corners = new Corners(grid, plan.movement());
        int[] nodes = corners.cells(workers);
        long bytes = 2L * plan.movement().moves() * grid.shape().cells()
                + grid.shape().cells() / 3
                + BYTES_PER_NODE * nodes.length;
        boolean isTooLarge = plan.compacting() == Plan.When.IF_IT_PAYS && bytes > LARGEST_PLAIN_FILE;
        Chosen chosen = choose(grid, corners, nodes, isTooLarge || plan.compacting() == Plan.When.ALWAYS, contraction);
        if (isTooLarge && chosen.corners() != null)
            workers.progress()
                    .notice(String.format(
                            Locale.ROOT,
                            "the index would take about %.1f GB, so it is made compact, with slower queries",
                            bytes / 1e9));
        if (plan.compacting() == Plan.When.ALWAYS && chosen.corners() == null)
            workers.progress().notice("this map needs a node on every cell, so its index cannot be made compact");
        return chosen;
    }

    private Chosen choose(CellGrid grid, Corners corners, int[] nodes, boolean isCompact, Contraction contraction)
            throws IOException {
        if (grid.isPlainUnder(plan.movement())) {
            CornerGraph graph = new CornerGraph(corners, nodes, isCompact, file, workers);
            return new Chosen(contraction.of(graph.base(), topOf(graph)), graph);
        }
        if (nodes.length <= MOST_NODES_PER_CELL * grid.openCells()) {
            long before = file.length();
            CornerGraph graph = new CornerGraph(corners, nodes, isCompact, file, workers);
            Hierarchy hierarchy = contractIfSparse(graph, isCompact, contraction);
            if (hierarchy != null && (isCompact || !new SeedLoad(graph, grid).outweighsSweepingCells(hierarchy)))
                return new Chosen(hierarchy, graph);
            file.rewind(before);
        }
        return new Chosen(contraction.of(CellGraph.of(grid, plan.movement(), file), new int[0]), null);
    }

    /** A {@link PathCover} shortens labels, but would lengthen every sweep. */
    private int[] topOf(CornerGraph graph) {
        BaseGraph base = graph.base();
        boolean pays = graph.hasWideViews()
                && plan.labelling() != Plan.When.NEVER
                && !plan.recipe().isGreedy()
                && base.nodes() <= MOST_DENSE_NODES;
        return pays ? PathCover.of(base.out(), workers) : new int[0];
    }

    private @Nullable Hierarchy contractIfSparse(CornerGraph graph, boolean isCompact, Contraction contraction)
            throws IOException {
        BaseGraph base = graph.base();
        double edges = base.out().arcs() / 2.0;
        int cells = base.requireGrid().cells().openCells();
        if (edges <= (isCompact ? MOST_EDGES_PER_CELL : FEW_EDGES_PER_CELL) * cells
                || plan.labelling() == Plan.When.ALWAYS) return contraction.of(base, topOf(graph));
        if (edges > MOST_EDGES_PER_CELL * cells
                || base.nodes() > MOST_DENSE_NODES
                || plan.labelling() == Plan.When.NEVER) return null;
        Hierarchy hierarchy = contraction.of(base, topOf(graph));
        return labels.admits(hierarchy) ? hierarchy : null;
    }
}
