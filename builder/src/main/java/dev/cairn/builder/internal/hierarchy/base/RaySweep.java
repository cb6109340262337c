package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.ray.RayWalker;
import dev.cairn.runtime.internal.map.rules.Movement;

/**
 * Visits every step that a ray can take on a grid, each after the step that follows it. So what is known of a ray can
 * be worked out from the ray of the next cell.
 */
record RaySweep(CellGrid grid, RayWalker ground, Workers workers) {
    /** Where rays end before their wall. */
    interface JumpPoints {
        /** Whether a ray ends at a cell, given whether one from there would end at a later jump point. */
        boolean endsRay(int cell, int direction, boolean isOneAhead);
    }

    interface Visitor {
        void visit(int cell, int direction, int next);
    }

    RaySweep(CellGrid grid, Movement movement, Workers workers) {
        this(grid, new RayWalker(grid.shape(), movement, grid::isOpen, grid::cost, grid.specialCells()), workers);
    }

    /** Directions 0 to 3 lead to later cells and the rest to earlier ones, so two sweeps do, on a thread each. */
    void run(Visitor visitor) {
        workers.forEach(2, half -> sweep(half * Direction.AXES, visitor));
    }

    void sweep(int firstDirection, Visitor visitor) {
        GridShape shape = grid.shape();
        int spacing = ground.movement().spacing();
        for (int i = 0; i < shape.cells(); i++) {
            int cell = firstDirection == 0 ? shape.cells() - 1 - i : i;
            if (!grid.isOpen(cell)) continue;
            boolean isInTheOpen = isAmongItsLike(cell);
            for (int direction = firstDirection; direction < firstDirection + Direction.AXES; direction += spacing) {
                if (isInTheOpen || letsPass(cell, direction))
                    visitor.visit(cell, direction, cell + shape.stride(direction));
            }
        }
    }

    /** Most cells are, and then one look round does for every direction. That halves the time of a sweep. */
    boolean isAmongItsLike(int cell) {
        int width = grid.shape().width();
        int x = cell % width;
        if (grid.specialCells().exist()
                || x == 0
                || x == width - 1
                || cell < width
                || cell >= grid.shape().cells() - width) return false;
        int cost = grid.cost(cell);
        for (int row = cell - width; row <= cell + width; row += width) {
            if (grid.cost(row - 1) != cost || grid.cost(row) != cost || grid.cost(row + 1) != cost) return false;
        }
        return true;
    }

    boolean letsPass(int cell, int direction) {
        return ground.openSteps(cell, direction, 1) == 1;
    }
}
