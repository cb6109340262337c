package dev.cairn.runtime.internal.map.ray;

import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.SpecialCells;
import dev.cairn.runtime.internal.map.rules.Movement;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Walks a ray cell by cell, to tell how many steps it can take. To a ray, a cell of another cost is a wall, and so is
 * one of the {@link SpecialCells}. So all that a ray crosses has one cost, and can be travelled both ways.
 */
public record RayWalker(
        GridShape shape,
        Movement movement,
        IntPredicate isOpen,
        IntUnaryOperator costOfOpenCell,
        SpecialCells specialCells) {

    /** How many steps a ray from an open cell can take, up to a limit. */
    public int openSteps(int cell, int direction, int limit) {
        int most = specialCells.contains(cell) ? 0 : Math.min(limit, shape.stepsToEdge(cell, direction));
        int cost = costOfOpenCell.applyAsInt(cell);
        int stride = shape.stride(direction);
        int across = Direction.isDiagonal(direction) ? Direction.dx(direction) : 0;
        int steps = 0;
        for (int next = cell + stride; steps < most && isLike(next, cost); next += stride, steps++) {
            if (across != 0 && !movement.passesBetween(isOpen.test(next - across), isOpen.test(next - stride + across)))
                break;
        }
        return steps;
    }

    private boolean isLike(int cell, int cost) {
        return isOpen.test(cell) && costOfOpenCell.applyAsInt(cell) == cost && !specialCells.contains(cell);
    }
}
