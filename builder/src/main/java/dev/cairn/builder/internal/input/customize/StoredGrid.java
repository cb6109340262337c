package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.hierarchy.base.CellGraph;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.Inflation;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.output.write.InputCosts;
import dev.cairn.builder.internal.work.Progress;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.runtime.internal.map.rules.Body;
import dev.cairn.runtime.internal.map.rules.Movement;
import dev.cairn.runtime.internal.map.rules.Radius;
import dev.cairn.text.error.BadInput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A grid whose nodes are the cells that were open when it was built. Changes go to the cells as the input gave them,
 * and the traveller's body is applied afterwards, so the outcome is that of a fresh build.
 */
public final class StoredGrid extends EditedGrid implements StoredMap {
    private final GridShape shape;
    private final @Nullable Pose pose;
    private final Movement movement;
    private final Body body;
    private final int[] nodeCells;

    /** By node, what the file has: the cost after the body. */
    private final int[] storedCosts;

    private final BitSet changed = new BitSet();

    /** What to blame if a cell without a node ends up open. */
    private String lastOpener = "the changes";

    private StoredGrid(CellGrid input, CellGrid stored, int[] nodeCells, Movement movement, Body body) {
        super(input);
        shape = input.shape();
        pose = input.pose();
        this.movement = movement;
        this.body = body;
        this.nodeCells = nodeCells;
        storedCosts = IntStream.of(nodeCells).map(stored::cost).toArray();
    }

    static StoredGrid of(CellGrid input, Movement movement, Body body) throws IOException {
        CellGrid grid = Inflation.of(input, body);
        CellGraph.requireRoom(grid, movement);
        return new StoredGrid(
                input,
                grid,
                IntStream.range(0, grid.shape().cells()).filter(grid::isOpen).toArray(),
                movement,
                body);
    }

    public static StoredGrid read(IndexFile file, Body body, Progress progress) {
        Places places = new Places(file);
        GridShape shape = places.freespace().shape();
        Movement movement = Movement.of(file, places);
        int[] cells = file.column(Section.NODE_PLACES).toInts();
        Arrays.sort(cells);
        Column costs = file.column(Section.CELL_COSTS, cells.length);
        CellSet nodes = new CellSet(file.column(Section.NODE_CELLS));
        CellGrid stored = CellGrid.of(
                        shape.width(),
                        shape.height(),
                        (x, y) -> nodes.contains(shape.cell(x, y))
                                ? costs.getInt(nodes.rank(shape.cell(x, y)))
                                : CellGrid.BLOCKED)
                .at(Pose.read(file))
                .linked(places.links());
        return new StoredGrid(inputOf(file, stored, nodes, body, progress), stored, cells, movement, body);
    }

    private static CellGrid inputOf(IndexFile file, CellGrid stored, CellSet nodes, Body body, Progress progress) {
        if (file.has(Section.INPUT_COSTS)) return stored.map(file.column(Section.INPUT_COSTS)::getInt);
        if (body.fitsOneCell(stored.pose())) return stored;
        progress.notice(
                "the index does not keep its cells as they were before the radius; each cell that an earlier change closed now counts as an obstacle");
        CellGrid built = Inflation.undo(stored.map(cell -> nodes.contains(cell) ? 1 : CellGrid.BLOCKED), body);
        return stored.map(cell -> (nodes.contains(cell) ? stored : built).cost(cell));
    }

    @Override
    boolean admits(int cell, boolean opens, String where) throws BadInput {
        if (opens) lastOpener = where;
        if (body.footprint().isLarge() || isNearNode(shape.x(cell), shape.y(cell))) return true;
        if (opens) throw neverOpen(cell);
        return false;
    }

    @Override
    void beforeReplacingAll(String where) {
        lastOpener = where;
    }

    /** Whether a node lies within the radius. No wall of the build is, and no other cell matters to a route. */
    private boolean isNearNode(int x, int y) {
        double reach = Radius.of(body.radius(), pose).cells();
        for (int row = (int) Math.max(0, Math.ceil(y - reach)); row <= Math.min(shape.height() - 1, y + reach); row++) {
            int across = (int) Math.min(shape.width(), Math.sqrt(reach * reach - Math.pow(row - y, 2)));
            int found = Arrays.binarySearch(nodeCells, shape.cell(Math.max(0, x - across), row));
            int next = found < 0 ? ~found : found;
            if (next < nodeCells.length && nodeCells[next] <= shape.cell(Math.min(shape.width() - 1, x + across), row))
                return true;
        }
        return false;
    }

    private BadInput neverOpen(int cell) {
        return new BadInput(
                lastOpener,
                "the cell " + shape.x(cell) + "," + shape.y(cell) + " was blocked"
                        + (body.footprint().isLarge() ? " for the footprint" : "")
                        + " when the index was built; opening it needs a new build");
    }

    @Override
    public BaseGraph write(IndexWriter file) throws IOException {
        CellGrid given = edited();
        CellGrid grid = Inflation.of(given, body);
        for (int cell = 0, node = 0; cell < shape.cells(); cell++) {
            if (node < nodeCells.length && nodeCells[node] == cell) {
                if (grid.cost(cell) != storedCosts[node++]) markAround(shape.x(cell), shape.y(cell));
            } else if (grid.isOpen(cell)) {
                throw neverOpen(cell);
            }
        }
        file.write(Section.CELL_COSTS, nodeCells.length, node -> grid.cost(nodeCells[node]));
        InputCosts.write(given, grid, body, file);
        return CellGraph.of(grid, nodeCells, movement, file);
    }

    /** A cell decides about its own steps, and about the diagonal ones that pass it. */
    private void markAround(int centreX, int centreY) {
        for (int y = centreY - 1; y <= centreY + 1; y++) {
            for (int x = centreX - 1; x <= centreX + 1; x++) {
                int node = shape.contains(x, y) ? Arrays.binarySearch(nodeCells, shape.cell(x, y)) : -1;
                if (node >= 0) changed.set(node);
            }
        }
    }

    @Override
    public IntStream changedNodes() {
        return changed.stream();
    }
}
