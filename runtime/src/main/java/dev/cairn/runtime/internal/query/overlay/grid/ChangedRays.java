package dev.cairn.runtime.internal.query.overlay.grid;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.Tile;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Links;
import dev.cairn.runtime.internal.map.grid.Run;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.map.ray.Rays;
import org.jspecify.annotations.Nullable;

/**
 * Straight scans on a changed grid. They use the file's {@link Clearances} between the {@link Tile}s. In a file that
 * has none, each cell outside a tile is a stop.
 */
final class ChangedRays implements Rays {

    private final @Nullable Clearances clearances;
    private final GridShape shape;
    private final Freespace freespace;

    private final boolean hasRims;
    private final Links obeyed;
    private ChangedCells cells;

    ChangedRays(@Nullable Clearances clearances, Freespace freespace, Links obeyed, ChangedCells asBuilt) {
        this.clearances = clearances;
        shape = freespace.shape();
        this.freespace = freespace;
        this.obeyed = obeyed;
        cells = asBuilt;
        hasRims = asBuilt.built().hasCosts() || asBuilt.built().links().exist();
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
        // Every ray stops before a cell with links, so only its first step can be closed.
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
            if (requireNonNull(tile).stops(x + hop * dx, y + hop * dy, direction)) return steps << 1 | 1;
        }
    }

    /** Whether a {@link Run} is open, with no stop before its end. */
    boolean covers(int from, int run) {
        return Run.steps(run) == 0 || Rays.steps(ray(from, Run.direction(run))) >= Run.steps(run);
    }

    private int asBuilt(int x, int y, int direction) {
        int ray = clearances == null ? 0 : clearances.ray(shape.cell(x, y), direction);
        if (ray != 0) return ray;
        // To the file's rays, a change of cost is a wall, and so is a cell with links.
        return (clearances == null || hasRims) && cells.built().movement().allows(cells, x, y, direction)
                ? Rays.ADJACENT_STOP
                : 0;
    }

    /** A turn may find something where the file says so, on a marked line, and at the ray's end if costs may change there. */
    @Override
    public int jump(int cell, int direction, int within) {
        if (clearances == null) return 1;
        int jump = clearances.jump(cell, direction, within);
        // The file's jump passes over a wall, which may be gone.
        if (!cells.onlyBlocks()) jump = clearances.openSteps(cell, Run.of(direction, jump));
        for (int side = -1; side <= 1; side += 2) {
            int onward = Direction.rotate(direction, side * freespace.spacing());
            jump = Math.min(
                    jump,
                    cells.lines().stepsToNext(shape.x(cell), shape.y(cell), onward, side, Math.min(jump, within)));
        }
        return Math.max(1, cells.areUniform() ? jump : Math.min(jump, within));
    }

    @Override
    public int stepsToStop(int cell, int direction) {
        boolean isPossible = clearances == null
                || cells.lines().isMarked(shape.x(cell), shape.y(cell), direction)
                || clearances.stepsToStop(cell, direction) > 0
                || (hasRims && !clearances.canStep(cell, direction));
        int ray = isPossible ? ray(cell, direction) : 0;
        return Rays.endsAtStop(ray) ? Rays.steps(ray) : 0;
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
