package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.read.Format;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.output.write.PortalSections;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.changed.BuiltGrid;
import dev.cairn.runtime.internal.map.changed.ChangedInput;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.place.ChangeTable;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A grid while its cells get new costs, from a table or from a whole map. Both are as before any radius or footprint. */
public final class EditedGrid extends EditedMap {
    private final BuiltGrid built;
    private final GridShape shape;
    private final @Nullable Pose pose;
    private ChangedInput changes;

    /** The origin of each change to a wall of the index, for {@link #neverOpen}. */
    private final Int2ObjectMap<String> origins = new Int2ObjectOpenHashMap<>();

    EditedGrid(IndexFile index, Places places) {
        built = new BuiltGrid(index, places);
        shape = built.shape();
        pose = Pose.read(index);
        changes = new ChangedInput(shape, built::inputCost);
    }

    @Override
    ChangedMap changes() {
        return changes;
    }

    @Override
    public void setCost(int x, int y, int cost) {
        super.setCost(x, y, cost);
        if (built.inputCost(x, y) == CostMap.BLOCKED) origins.put(shape.cell(x, y), origin.get());
    }

    @Override
    public void read(BufferedInputStream in, Path file, GridReader grids) throws IOException {
        Format format = Format.ofCellChanges(in, file.toString(), shape.width(), grids.text());
        if (format == Format.CELL_LIST)
            readTable(ChangeTable.CELLS, grids.text().lines(in, file.toString()));
        else replaceAll(grids.read(in, format, file), file.toString());
    }

    private void replaceAll(CellGrid grid, String name) throws BadInput {
        GridShape other = grid.shape();
        if (other.width() != shape.width() || other.height() != shape.height()) {
            throw new BadInput(
                    name,
                    "the map is " + other.width() + " x " + other.height() + ", but the index is " + shape.width()
                            + " x " + shape.height()
                            + (other.width() == ChangeTable.CELLS.fields().size()
                                    ? "; if it lists cells, give it the header x y cost"
                                    : ""));
        }
        Pose there = grid.pose();
        if (there != null && pose != null && !there.isSameAs(pose))
            throw new BadInput(
                    name, "the map has " + there + ", but the index has " + pose + "; that needs a new build");
        origin = () -> name;
        origins.clear();
        changes = new ChangedInput(shape, grid);
    }

    @Override
    public CellGrid toInput(IndexWriter file) throws IOException {
        PortalSections portals = new PortalSections();
        built.portals().forEach(portals::add);
        return CellGrid.of(shape.width(), shape.height(), changes::cost)
                .at(pose)
                .withClosedSteps(built.closedSteps())
                .withPortals(portals.write(shape, file));
    }

    /**
     * The refusal of a cell that is now open, by an index that has no node for it. Under a radius or a footprint that
     * need not be the cell that changed, so it blames the nearest one that did.
     */
    public BadInput neverOpen(int cell) {
        int blamed = IntStream.range(0, shape.cells())
                .filter(other -> built.inputCost(shape.x(other), shape.y(other)) == CostMap.BLOCKED
                        && changes.cost(shape.x(other), shape.y(other)) != CostMap.BLOCKED)
                .boxed()
                .min(Comparator.comparingLong((Integer opened) -> shape.squaredDistance(opened, cell)))
                .orElse(cell);
        return new BadInput(
                origins.getOrDefault(blamed, origin.get()),
                "the cell " + shape.x(blamed) + "," + shape.y(blamed)
                        + " was blocked when the index was built; opening it needs a new build");
    }
}
