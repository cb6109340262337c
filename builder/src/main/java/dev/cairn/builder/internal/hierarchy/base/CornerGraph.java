package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.ClosedSteps;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.map.ray.StoredClearances;
import dev.cairn.runtime.internal.map.rules.Movement;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.CornerConnector;
import dev.cairn.runtime.internal.query.connect.JumpPointScanner;
import dev.cairn.runtime.internal.query.connect.Seeds;
import java.io.IOException;
import java.util.stream.IntStream;

/**
 * The corner graph: the base graph that keeps both the lengths and the turns of a grid, on a small share of its cells.
 * Its nodes are the {@link Corners}. Its arcs are the open paths of one or two segments between them, which a
 * {@link JumpPointScanner} finds, and the single steps across a cost boundary or at a cell with {@link ClosedSteps}.
 * {@link CornerConnector} says why that is enough.
 *
 * <p>Making it also writes the grid's clearances, since the scan reads those as a query will.
 */
public final class CornerGraph {
    private static final int MANY_SEEDS = 12;

    private final Corners corners;
    private final CellGrid grid;
    private final GridShape shape;
    private final Movement movement;
    private final int[] cells;
    private final GridGraph graph;
    private final Freespace freespace;

    /** By node, its {@link Corners#grazingAxes}. */
    private final byte[] axes;

    private final RaySweep rays;
    private final Clearances clearances;
    private final JumpPointScanner scanner;
    private final BaseGraph base;
    private final double meanSeeds;

    /** The cells must be the {@link Corners#cells}. */
    public CornerGraph(Corners corners, int[] cells, boolean isCompact, IndexWriter file, Workers workers)
            throws IOException {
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
        rays = new RaySweep(grid, movement, workers);
        clearances = isCompact
                ? JumpPointBits.write(rays, this::endsRay, graph.nodes(), axes, file)
                : new ClearanceTable(rays, this::endsRay, true).write(Section.CORNER_CLEARANCES, file);
        scanner = new JumpPointScanner(freespace, clearances);
        workers.forEach(cells.length, workers.perThread(Seeds::new), this::addEdges);
        base = graph.finish("corners", file);
        meanSeeds = sampleSeeds();
    }

    public BaseGraph base() {
        return base;
    }

    public Clearances clearances() {
        return clearances;
    }

    public CellSet nodes() {
        return graph.nodes();
    }

    /** Whether it is built for speed, and ends have so many seeds that more must be done to be quick. */
    public boolean hasWideViews() {
        return clearances instanceof StoredClearances && meanSeeds >= MANY_SEEDS;
    }

    /** How many seeds an end has, by a sample. */
    public double meanSeeds() {
        return meanSeeds;
    }

    private double sampleSeeds() {
        Seeds seeds = new Seeds();
        Connector connector = new CornerConnector(freespace, clearances, graph.nodes(), null);
        return IntStream.of(grid.sampleOpenCells())
                .map(cell -> {
                    connector.connect(cell, seeds);
                    return seeds.size();
                })
                .average()
                .orElse(0);
    }

    private boolean endsRay(int cell, int direction, boolean isOneAhead) {
        return graph.nodes().contains(cell)
                && grazes(graph.nodes().rank(cell), direction)
                && (isOneAhead || corners.isJumpPoint(shape.x(cell), shape.y(cell), direction));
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
            if (!rays.letsPass(cell, direction)) graph.join(cell, next, freespace.bend(direction));
            else if (grazes(node, direction)) scanner.scan(cell, direction, Integer.MAX_VALUE, found);
            else scanner.cast(cell, direction, 0, freespace.bend(direction), found);
        }
        for (int i = 0; i < found.size(); i++) graph.join(cell, found.place(i), found.bend(i));
    }
}
