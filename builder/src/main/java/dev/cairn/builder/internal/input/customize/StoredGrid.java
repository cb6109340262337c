package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.hierarchy.base.CellGraph;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.Movement;
import dev.cairn.builder.internal.input.read.Format;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.text.error.BadInput;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells that were open when a grid was built, each with its cost now. */
public final class StoredGrid implements StoredMap {
    private final GridShape shape;
    private final Movement movement;
    private final @Nullable Pose pose;
    private final int[] cells;
    private final int[] costs;
    private final BitSet changed = new BitSet();

    private StoredGrid(GridShape shape, @Nullable Pose pose, Movement movement, int[] cells, int[] costs) {
        this.pose = pose;
        this.shape = shape;
        this.movement = movement;
        this.cells = cells;
        this.costs = costs;
    }

    static StoredGrid of(CellGrid grid, Movement movement) throws IOException {
        CellGraph.requireRoom(grid, movement);
        int[] cells =
                IntStream.range(0, grid.shape().cells()).filter(grid::isOpen).toArray();
        return new StoredGrid(
                grid.shape(),
                grid.pose(),
                movement,
                cells,
                IntStream.of(cells).map(grid::cost).toArray());
    }

    static StoredGrid read(IndexFile file, Places places) {
        Movement movement =
                new Movement(places.freespace().moves(), file.get(Parameter.CUTS_CORNERS) != 0, places.turnMeasure());
        int[] cells = file.column(Section.NODE_PLACES).toInts();
        Arrays.sort(cells);
        return new StoredGrid(
                places.freespace().shape(),
                Pose.read(file),
                movement,
                cells,
                file.column(Section.CELL_COSTS, cells.length).toInts());
    }

    /** Sets the cost of a cell. If it cannot have it, the fault goes to {@code blame} to be given its place. */
    public void change(int x, int y, int cost, Function<String, BadInput> blame) throws BadInput {
        if (!shape.contains(x, y)) throw blame.apply("the cell " + x + "," + y + " is outside the map");
        int node = node(x, y);
        if (node < 0 && cost != CellGrid.BLOCKED)
            throw blame.apply(
                    "the cell " + x + "," + y + " was blocked when the index was built; opening it needs a new build");
        if (node < 0 || costs[node] == cost) return;
        costs[node] = cost;
        changed.set(node);
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            int neighbour = node(x + Direction.dx(direction), y + Direction.dy(direction));
            if (neighbour >= 0) changed.set(neighbour);
        }
    }

    private int node(int x, int y) {
        return shape.contains(x, y) ? Arrays.binarySearch(cells, shape.cell(x, y)) : -1;
    }

    @Override
    public void change(BufferedInputStream in, Path file, GridReader grids) throws IOException {
        replaceAll(grids.read(in, Format.of(in, file.toString()), file), file.toString());
    }

    private void replaceAll(CellGrid grid, String name) throws BadInput {
        GridShape other = grid.shape();
        if (other.width() != shape.width() || other.height() != shape.height()) {
            throw new BadInput(
                    name,
                    "the map is " + other.width() + " x " + other.height() + ", but the index is " + shape.width()
                            + " x " + shape.height());
        }
        for (int cell = 0; cell < shape.cells(); cell++)
            change(shape.x(cell), shape.y(cell), grid.cost(cell), cause -> new BadInput(name, cause));
    }

    @Override
    public BaseGraph write(IndexWriter file) throws IOException {
        file.write(Section.CELL_COSTS, costs);
        CellGrid grid = CellGrid.of(shape.width(), shape.height(), (x, y) -> {
            int node = node(x, y);
            return node < 0 ? CellGrid.BLOCKED : costs[node];
        });
        return CellGraph.of(grid.at(pose), cells, movement, file);
    }

    @Override
    public IntStream changedNodes() {
        return changed.stream();
    }
}
