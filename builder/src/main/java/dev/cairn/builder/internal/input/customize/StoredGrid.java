package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.hierarchy.base.CellGraph;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.Inflation;
import dev.cairn.builder.internal.input.map.Movement;
import dev.cairn.builder.internal.input.read.Format;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.output.write.InputCosts;
import dev.cairn.builder.internal.work.Progress;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.table.Cells;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A grid whose nodes are the cells that were open when it was built. Changes go to the cells as the input gave them,
 * and the robot's radius is applied afterwards, so the outcome is that of a fresh build.
 */
public final class StoredGrid implements StoredMap {
    private final GridShape shape;
    private final @Nullable Pose pose;
    private final Movement movement;
    private final double radius;
    private final int[] nodeCells;

    /** By node, what the file has: the cost after the radius. */
    private final int[] storedCosts;

    /** By cell, the cost before the radius. */
    private final byte[] input;

    private final BitSet changed = new BitSet();

    /** What to blame if a cell without a node ends up open. */
    private String lastOpener = "the changes";

    private StoredGrid(CellGrid input, CellGrid stored, int[] nodeCells, Movement movement, double radius) {
        shape = input.shape();
        pose = input.pose();
        this.movement = movement;
        this.radius = radius;
        this.nodeCells = nodeCells;
        storedCosts = IntStream.of(nodeCells).map(stored::cost).toArray();
        this.input = new byte[shape.cells()];
        take(input);
    }

    static StoredGrid of(CellGrid input, Movement movement, double radius) throws IOException {
        CellGrid grid = Inflation.of(input, radius);
        CellGraph.requireRoom(grid, movement);
        return new StoredGrid(
                input,
                grid,
                IntStream.range(0, grid.shape().cells()).filter(grid::isOpen).toArray(),
                movement,
                radius);
    }

    public static StoredGrid read(IndexFile file, double radius, Progress progress) {
        Places places = new Places(file);
        GridShape shape = places.freespace().shape();
        Movement movement =
                new Movement(places.freespace().moves(), file.get(Parameter.CUTS_CORNERS) != 0, places.turnMeasure());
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
                .at(Pose.read(file));
        return new StoredGrid(inputOf(file, stored, nodes, radius, progress), stored, cells, movement, radius);
    }

    private static CellGrid inputOf(IndexFile file, CellGrid stored, CellSet nodes, double radius, Progress progress) {
        if (file.has(Section.INPUT_COSTS)) return stored.map(file.column(Section.INPUT_COSTS)::getInt);
        if (Inflation.inCells(radius, stored.pose()) < 1) return stored;
        progress.notice(
                "the index does not keep its cells as they were before the radius; each cell that an earlier change closed now counts as an obstacle");
        CellGrid built = Inflation.undo(stored.map(cell -> nodes.contains(cell) ? 1 : CellGrid.BLOCKED), radius);
        return stored.map(cell -> (nodes.contains(cell) ? stored : built).cost(cell));
    }

    private void take(CellGrid grid) {
        for (int cell = 0; cell < input.length; cell++) input[cell] = (byte) grid.cost(cell);
    }

    /** Sets the cost of a cell. If it cannot have it, {@code where} is blamed. */
    public void change(int x, int y, int cost, String where) throws BadInput {
        if (!shape.contains(x, y)) throw new BadInput(where, "the cell " + x + "," + y + " is outside the map");
        int cell = shape.cell(x, y);
        boolean opens = input[cell] == CellGrid.BLOCKED && cost != CellGrid.BLOCKED;
        if (opens) lastOpener = where;
        if (isNearNode(x, y)) input[cell] = (byte) cost;
        else if (opens) throw neverOpen(cell);
    }

    /** Whether a node lies within the radius. No wall of the build is, and no other cell matters to a route. */
    private boolean isNearNode(int x, int y) {
        double reach = Inflation.inCells(radius, pose);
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
                "the cell " + shape.x(cell) + "," + shape.y(cell)
                        + " was blocked when the index was built; opening it needs a new build");
    }

    @Override
    public void change(BufferedInputStream in, Path file, GridReader grids) throws IOException {
        Format format = Format.of(in, file.toString(), grids.text());
        if (!Format.listsCells(in, format, shape.width(), grids.text())) {
            replaceAll(grids.read(in, format, file), file.toString());
            return;
        }
        Lines lines = grids.text().lines(in, file.toString());
        ChangeTable.read(
                lines,
                Format.CELL_FIELDS,
                (x, y, cost) -> change(
                        (int) lines.integer(x, "x", 0, shape.width() - 1),
                        (int) lines.integer(y, "y", 0, shape.height() - 1),
                        Cells.isClosed(cost)
                                ? CellGrid.BLOCKED
                                : (int) lines.integer(cost, "the cost", 0, CellGrid.MAX_COST),
                        lines.where()));
    }

    private void replaceAll(CellGrid grid, String name) throws BadInput {
        GridShape other = grid.shape();
        if (other.width() != shape.width() || other.height() != shape.height()) {
            throw new BadInput(
                    name,
                    "the map is " + other.width() + " x " + other.height() + ", but the index is " + shape.width()
                            + " x " + shape.height()
                            + (other.width() == Format.CELL_FIELDS.size()
                                    ? "; if it lists cells, give it the header x y cost"
                                    : ""));
        }
        Pose there = grid.pose();
        if (there != null && pose != null && !there.isSameAs(pose))
            throw new BadInput(
                    name, "the map has " + there + ", but the index has " + pose + "; that needs a new build");
        lastOpener = name;
        take(grid);
    }

    @Override
    public BaseGraph write(IndexWriter file) throws IOException {
        CellGrid given = CellGrid.of(shape.width(), shape.height(), (x, y) -> input[shape.cell(x, y)] & 0xFF)
                .at(pose);
        CellGrid grid = Inflation.of(given, radius);
        for (int cell = 0, node = 0; cell < shape.cells(); cell++) {
            if (node < nodeCells.length && nodeCells[node] == cell) {
                if (grid.cost(cell) != storedCosts[node++]) markAround(shape.x(cell), shape.y(cell));
            } else if (grid.isOpen(cell)) {
                throw neverOpen(cell);
            }
        }
        file.write(Section.CELL_COSTS, nodeCells.length, node -> grid.cost(nodeCells[node]));
        InputCosts.write(given, radius, file);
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
