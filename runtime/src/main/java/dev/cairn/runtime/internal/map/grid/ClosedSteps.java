package dev.cairn.runtime.internal.map.grid;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a grid that are closed in one direction, whatever its cells are, as in a one-way aisle. The API calls
 * their table <em>links</em>. A file that has any takes a byte for each cell.
 */
public final class ClosedSteps {
    public static final ClosedSteps NONE = new ClosedSteps(new GridShape(1, 1), null);

    private final GridShape shape;
    private final @Nullable IntUnaryOperator closedByCell;

    /** The function gives a bit for each direction in which a cell cannot be left. */
    public ClosedSteps(GridShape shape, @Nullable IntUnaryOperator closedByCell) {
        this.shape = shape;
        this.closedByCell = closedByCell;
    }

    public static ClosedSteps read(IndexFile file, GridShape shape) {
        return file.has(Section.CLOSED_STEPS)
                ? new ClosedSteps(shape, file.column(Section.CLOSED_STEPS, shape.cells())::getInt)
                : NONE;
    }

    public boolean exist() {
        return closedByCell != null;
    }

    /** A bit for each direction in which a cell on the map cannot be left. */
    public int closedFrom(int cell) {
        return closedByCell == null ? 0 : closedByCell.applyAsInt(cell);
    }

    public boolean close(int cell, int direction) {
        return (closedFrom(cell) >> direction & 1) != 0;
    }

    /** A bit for each neighbour that cannot step to a cell. */
    public int closedInto(int x, int y) {
        int closed = 0;
        for (int direction = 0; exist() && direction < Direction.COUNT; direction++)
            closed |= (atNeighbour(x, y, direction) >> Direction.opposite(direction) & 1) << direction;
        return closed;
    }

    private int atNeighbour(int x, int y, int direction) {
        return at(x + Direction.dx(direction), y + Direction.dy(direction));
    }

    private int at(int x, int y) {
        return shape.contains(x, y) ? closedFrom(shape.cell(x, y)) : 0;
    }
}
