package dev.cairn.runtime.internal.query.overlay.grid;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.Tile;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Links;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.grid.Run;
import dev.cairn.runtime.internal.map.ray.Clearances;
import org.jspecify.annotations.Nullable;

/**
 * Straight scans on a changed grid. They use the file's {@link Clearances} between the {@link Tile}s. In a file that
 * has none, each cell outside a tile is a stop.
 */
final class Rays {

    private final @Nullable Clearances clearances;
    private final GridShape shape;
    private final Metric metric;

    private final boolean hasRims;
    private final Links obeyed;

    Rays(@Nullable Clearances clearances, Freespace freespace, boolean hasRims, Links obeyed) {
        this.clearances = clearances;
        shape = freespace.shape();
        metric = freespace.metric();
        this.hasRims = hasRims;
        this.obeyed = obeyed;
    }

    int cast(ChangedCells cells, int from, int direction) {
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
                int ray = asBuilt(cells, x, y, direction);
                hop = Tile.stepsInside(x, y, direction) + 1;
                while (hop <= Clearances.steps(ray) && (tile = cells.tile(x + hop * dx, y + hop * dy)) == null)
                    hop += Tile.stepsInside(x + hop * dx, y + hop * dy, direction) + 1;
                if (tile == null) return ray + (steps << 1);
            }
            steps += hop;
            if (requireNonNull(tile).stops(x + hop * dx, y + hop * dy, direction)) return steps << 1 | 1;
        }
    }

    /** Whether a {@link Run} is open, with no stop before its end. */
    boolean covers(ChangedCells cells, int from, int run) {
        return Run.steps(run) == 0 || Clearances.steps(cast(cells, from, Run.direction(run))) >= Run.steps(run);
    }

    private int asBuilt(ChangedCells cells, int x, int y, int direction) {
        int ray = clearances == null ? 0 : clearances.ray(shape.cell(x, y), direction);
        if (ray != 0) return ray;
        // To the file's rays, a change of cost is a wall, and so is a cell with links.
        return (clearances == null || hasRims) && cells.built().movement().allows(cells, x, y, direction)
                ? Clearances.ADJACENT_STOP
                : 0;
    }

    /** The steps along a ray to the next cell from which, in the file, a turn may lead to a stop. */
    int jumpAsBuilt(ChangedCells cells, int cell, int direction, int few) {
        if (clearances == null) return 1;
        int jump = clearances.jump(cell, direction, few);
        // The file's jump passes over a wall, which may be gone.
        return cells.onlyBlocks() ? jump : Math.max(1, clearances.openSteps(cell, Run.of(direction, jump)));
    }

    boolean endsAtStopAsBuilt(int cell, int direction) {
        return clearances == null || clearances.stepsToStop(cell, direction) > 0;
    }

    /** The weight of some steps of a ray. Only a ray of one step can change the cost. */
    long weigh(ChangedCells cells, int from, int direction, int steps) {
        int costs = cells.areUniform() ? 2 : cells.cost(from) + cells.cost(from + shape.stride(direction));
        return steps * metric.step(direction) * costs;
    }
}
