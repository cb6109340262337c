package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.read.Format;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.changed.BuiltGrid;
import dev.cairn.runtime.internal.map.changed.Changed;
import dev.cairn.runtime.internal.map.changed.ChangedGrid;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Links;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.place.ChangeTable;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A grid's cells as the input gave them, before any radius or footprint. Each may get any cost. */
public sealed class EditedGrid implements EditedMap permits StoredGrid {
    private final GridShape shape;
    private final @Nullable Pose pose;
    private final Links links;
    private final byte[] costs;

    EditedGrid(CellGrid input) {
        shape = input.shape();
        pose = input.pose();
        links = input.links();
        costs = new byte[shape.cells()];
        take(input);
    }

    /** The file must {@linkplain BuiltGrid#keepsInput keep its input}. */
    public static EditedGrid read(IndexFile file) {
        BuiltGrid built = new BuiltGrid(file, new Places(file));
        return new EditedGrid(CellGrid.of(built.shape().width(), built.shape().height(), built::inputCost)
                .at(Pose.read(file))
                .linked(built.links()));
    }

    private void take(CellGrid grid) {
        for (int cell = 0; cell < costs.length; cell++) costs[cell] = (byte) grid.cost(cell);
    }

    /** Sets the cost of a cell. If it cannot have it, {@code where} is blamed. */
    public final void change(int x, int y, int cost, String where) throws BadInput {
        if (!shape.contains(x, y)) throw new BadInput(where, "the cell " + x + "," + y + " is outside the map");
        int cell = shape.cell(x, y);
        if (admits(cell, costs[cell] == CellGrid.BLOCKED && cost != CellGrid.BLOCKED, where)) costs[cell] = (byte) cost;
    }

    /** Whether a change to a cell can matter. It throws for one that is impossible. */
    boolean admits(int cell, boolean opens, String where) throws BadInput {
        return true;
    }

    void beforeReplacingAll(String where) {}

    @Override
    public final void change(BufferedInputStream in, Path file, GridReader grids) throws IOException {
        Format format = Format.of(in, file.toString(), grids.text());
        if (!Format.listsCells(in, format, shape.width(), grids.text())) {
            replaceAll(grids.read(in, format, file), file.toString());
            return;
        }
        Lines lines = grids.text().lines(in, file.toString());
        ChangeTable.readCells(lines, shape.width(), shape.height(), (x, y, cost) -> change(x, y, cost, lines.where()));
    }

    @Override
    public final void change(Changed overlay) throws BadInput {
        for (Map.Entry<Integer, Integer> given : new TreeMap<>(((ChangedGrid) overlay).given()).entrySet())
            change(shape.x(given.getKey()), shape.y(given.getKey()), given.getValue(), "the overlay");
    }

    private void replaceAll(CellGrid grid, String name) throws BadInput {
        GridShape other = grid.shape();
        if (other.width() != shape.width() || other.height() != shape.height()) {
            throw new BadInput(
                    name,
                    "the map is " + other.width() + " x " + other.height() + ", but the index is " + shape.width()
                            + " x " + shape.height()
                            + (other.width() == ChangeTable.CELL.size()
                                    ? "; if it lists cells, give it the header x y cost"
                                    : ""));
        }
        Pose there = grid.pose();
        if (there != null && pose != null && !there.isSameAs(pose))
            throw new BadInput(
                    name, "the map has " + there + ", but the index has " + pose + "; that needs a new build");
        beforeReplacingAll(name);
        take(grid);
    }

    @Override
    public final CellGrid edited() {
        return CellGrid.of(shape.width(), shape.height(), (x, y) -> costs[shape.cell(x, y)] & 0xFF)
                .at(pose)
                .linked(links);
    }
}
