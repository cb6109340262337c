package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.SpecialCells;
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
 * {@link JumpPointScanner} finds, and the single steps across a cost boundary or at one of the {@link SpecialCells}.
 * {@link CornerConnector} says why that is enough.
 *
 * <p>Making it also writes the grid's {@link RayTiles}, since the scan reads those as a query will.
 */
public final class CornerGraph {
    /** Below this mean, as among rooms or in a maze, neither branches nor hubs on top made queries faster. */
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
    private final Connector connector;
    private final boolean hasWideViews;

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
        rays = new RaySweep(grid, movement, workers);
        clearances = new RayTiles(corners, rays, cells, axes).write(file, workers);
        scanner = new JumpPointScanner(freespace, clearances);
        base = graph.finish("corners", this::findArcs, file, workers);
        connector = new CornerConnector(base.requireGrid().freespace(), clearances, graph.nodes(), null);
        hasWideViews = meanSeeds() >= MANY_SEEDS;
    }

    public BaseGraph base() {
        return base;
    }

    public Clearances clearances() {
        return clearances;
    }

    /** Finds the legs of a cell as a query would. It weighs them as if they cost 1. */
    public Connector connector() {
        return connector;
    }

    public CellSet nodes() {
        return graph.nodes();
    }

    /** Whether the ground is open enough that an end sees many corners, as in a city or on most game maps. */
    public boolean hasWideViews() {
        return hasWideViews;
    }

    public long clearanceTableBytes() {
        return (long) Character.BYTES * movement.moves() * shape.cells();
    }

    /** Writes the {@link StoredClearances}, which a query then reads in place of the tiles. */
    public void writeClearanceTable(IndexWriter file) throws IOException {
        new ClearanceTable(rays, this::endsRay, true).write(Section.CORNER_CLEARANCES, file);
    }

    /** How many seeds an end has, by a sample. */
    private double meanSeeds() {
        Seeds seeds = new Seeds();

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

    private void findArcs(int node, Seeds found) {
        int cell = cells[node];
        for (int direction = 0; direction < Direction.COUNT; direction += movement.spacing()) {
            if (!movement.allows(grid, shape.x(cell), shape.y(cell), direction)) continue;
            int next = cell + shape.stride(direction);
            if (!rays.letsPass(cell, direction)) found.add(next, 0, freespace.bend(direction));
            else if (grazes(node, direction)) scanner.scan(cell, direction, Integer.MAX_VALUE, found);
            else scanner.cast(cell, direction, 0, freespace.bend(direction), found);
        }
    }
}
