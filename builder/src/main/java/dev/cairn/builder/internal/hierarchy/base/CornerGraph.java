package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.Clearances;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Links;
import dev.cairn.runtime.internal.map.rules.Movement;
import dev.cairn.runtime.internal.query.connect.CornerConnector;
import dev.cairn.runtime.internal.query.connect.Seeds;
import java.io.IOException;

/**
 * The corner graph, which keeps both lengths and turns. Its nodes are the {@link Corners}. Its edges are the open paths
 * of one or two segments between them, and the single steps from one cost to another, or at a cell with {@link Links}. {@link CornerConnector} gives the
 * reason, and the scan that finds the paths.
 */
public final class CornerGraph {
    private final Corners corners;
    private final CellGrid grid;
    private final GridShape shape;
    private final Movement movement;
    private final int[] cells;
    private final GridGraph graph;
    private final Freespace freespace;

    /** By node, its {@link Corners#grazingAxes}. */
    private final byte[] axes;

    private final CornerConnector scan;
    private final BaseGraph base;

    /** The cells must be the {@link Corners#cells}. */
    public CornerGraph(Corners corners, int[] cells, IndexWriter file, Workers workers) throws IOException {
        this.corners = corners;
        this.cells = cells;
        grid = corners.grid();
        shape = grid.shape();
        movement = corners.movement();
        graph = new GridGraph(grid, movement, cells, file);
        freespace = graph.roughFreespace();
        axes = new byte[cells.length];
        for (int node = 0; node < cells.length; node++)
            axes[node] = (byte) corners.grazingAxes(shape.x(cells[node]), shape.y(cells[node]));
        Clearances clearances =
                new ClearanceTable(grid, movement, this::endsRay, true).write(Section.CORNER_CLEARANCES, file, workers);
        scan = new CornerConnector(freespace, clearances, graph.nodes());
        workers.forEach(cells.length, workers.perThread(Seeds::new), this::addEdges);
        base = graph.finish("corners", file);
    }

    public BaseGraph base() {
        return base;
    }

    public int countSeeds(int cell) {
        Seeds seeds = new Seeds();
        scan.connect(cell, seeds);
        return seeds.size();
    }

    private boolean endsRay(int cell, int direction, boolean stopAhead) {
        return graph.nodes().contains(cell)
                && grazes(graph.nodes().rank(cell), direction)
                && (stopAhead || corners.isWorthStopping(shape.x(cell), shape.y(cell), direction));
    }

    private boolean grazes(int node, int direction) {
        return (axes[node] >> Direction.axis(direction) & 1) != 0;
    }

    private void addEdges(Seeds found, int node) {
        int cell = cells[node];
        found.reset(cell);
        for (int direction = 0; direction < Direction.COUNT; direction += movement.spacing()) {
            if (!movement.allows(grid, shape.x(cell), shape.y(cell), direction)) continue;
            int next = cell + shape.stride(direction);
            if (!grid.areAlike(cell, next)) graph.join(cell, next, freespace.bend(direction));
            else if (grazes(node, direction)) scan.branchingRay(cell, direction, Integer.MAX_VALUE, found);
            else scan.ray(cell, direction, 0, freespace.bend(direction), found);
        }
        for (int i = 0; i < found.size(); i++) graph.join(cell, found.place(i), found.bend(i));
    }
}
