package dev.cairn.runtime.internal.query.overlay.grid;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.Tile;
import dev.cairn.runtime.internal.map.grid.ClosedSteps;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Run;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.map.ray.Rays;
import dev.cairn.runtime.internal.map.rules.Neighbours;

/**
 * The {@link Rays} of a changed grid. A ray crosses a {@link Tile} cell by cell, and the ground between tiles by the
 * file's {@link Clearances}. So a long ray costs a read for each tile's width, and little more than on the map as it
 * was built. It belongs to one router.
 */
final class ChangedRays implements Rays {

    private final Clearances clearances;
    private final GridShape shape;
    private final Freespace freespace;

    private final boolean hasBoundaries;
    private final ClosedSteps obeyed;
    private ChangedCells cells;

    ChangedRays(Clearances clearances, Freespace freespace, ClosedSteps obeyed, ChangedCells asBuilt) {
        this.clearances = clearances;
        shape = freespace.shape();
        this.freespace = freespace;
        this.obeyed = obeyed;
        cells = asBuilt;
        hasBoundaries =
                asBuilt.built().hasCosts() || asBuilt.built().specialCells().exist();
    }

    /** The grid that the rays cross from now on. */
    void cross(ChangedCells changed) {
        cells = changed;
    }

    ChangedCells cells() {
        return cells;
    }

    @Override
    public int ray(int from, int direction) {
        // Every ray stops before a cell with closed steps, so only its first step can be closed.
        if (obeyed.close(from, direction)) return 0;
        int fromY = shape.y(from);
        int fromX = from - shape.cell(0, fromY);
        int dx = Direction.dx(direction);
        int dy = Direction.dy(direction);
        Tile tile = cells.tile(fromX, fromY);
        for (int steps = 0; ; ) {
            int x = fromX + steps * dx;
            int y = fromY + steps * dy;
            if (tile != null && !tile.allows(x, y, direction)) return steps << 1;
            int hop = tile == null ? 0 : tile.run(x, y, direction);
            if (hop == 0 && tile != null && (tile = cells.tile(x + dx, y + dy)) != null) hop = 1;
            if (hop == 0) {
                int ray = asBuilt(x, y, direction);
                hop = Tile.stepsInside(x, y, direction) + 1;
                while (hop <= Rays.steps(ray) && (tile = cells.tile(x + hop * dx, y + hop * dy)) == null)
                    hop += Tile.stepsInside(x + hop * dx, y + hop * dy, direction) + 1;
                if (tile == null) return ray + (steps << 1);
            }
            steps += hop;
            if (requireNonNull(tile).isJumpPoint(x + hop * dx, y + hop * dy, direction)) return steps << 1 | 1;
        }
    }

    /** Whether an open cell is near a change, or on a cost boundary. */
    boolean isCrowded(int cell) {
        int x = shape.x(cell);
        int y = shape.y(cell);
        return cells.tile(x, y) != null
                || (hasBoundaries
                        && (Neighbours.walls(cells.cost(x, y), Neighbours.of(cells, x, y)) == Neighbours.BOUNDARY
                                || cells.built().specialCells().areNear(x, y)));
    }

    /** Whether a {@link Run} is open, with no jump point before its end. */
    boolean covers(int from, int run) {
        return Run.steps(run) == 0 || Rays.steps(ray(from, Run.direction(run))) >= Run.steps(run);
    }

    private int asBuilt(int x, int y, int direction) {
        int ray = clearances.ray(shape.cell(x, y), direction);
        if (ray != 0) return ray;
        // To the file's rays, a change of cost is a wall, and so is a special cell.
        return hasBoundaries && cells.built().movement().allows(cells, x, y, direction) ? Rays.ADJACENT_JUMP_POINT : 0;
    }

    /** A turn may find something where the file says so, on a marked line, and at the ray's end if costs may change there. */
    @Override
    public int skip(int cell, int direction, int within) {

        int skip = clearances.skip(cell, direction, within);
        // The file's skip passes over a wall, which may be gone.
        if (!cells.onlyBlocks()) skip = clearances.openSteps(cell, Run.of(direction, skip));
        int y = shape.y(cell);
        int x = cell - shape.cell(0, y);
        int spacing = freespace.spacing();
        skip = Math.min(
                skip,
                cells.lines().stepsToNext(x, y, Direction.rotate(direction, -spacing), -1, Math.min(skip, within)));
        skip = Math.min(
                skip, cells.lines().stepsToNext(x, y, Direction.rotate(direction, spacing), 1, Math.min(skip, within)));
        return Math.max(1, cells.areUniform() ? skip : Math.min(skip, within));
    }

    @Override
    public int stepsToJumpPoint(int cell, int direction) {
        boolean isPossible = clearances.stepsToJumpPoint(cell, direction) > 0
                || cells.lines().isMarked(shape.x(cell), shape.y(cell), direction)
                || (hasBoundaries && !clearances.canStep(cell, direction));
        int ray = isPossible ? ray(cell, direction) : 0;
        return Rays.endsAtJumpPoint(ray) ? Rays.steps(ray) : 0;
    }

    /** The weight of an open {@link Freespace} path from a cell, each of whose runs is the start of a ray. */
    long weigh(int from, long path) {
        int first = Freespace.firstRun(path);
        int second = Freespace.secondRun(path);
        return weighRun(from, first) + (Run.steps(second) == 0 ? 0 : weighRun(shape.after(from, first), second));
    }

    /** Only a ray of one step can change the cost. */
    private long weighRun(int from, int run) {
        int direction = Run.direction(run);
        int costs = cells.areUniform() ? 2 : cells.cost(from) + cells.cost(from + shape.stride(direction));
        return Run.steps(run) * freespace.metric().step(direction) * costs;
    }
}
