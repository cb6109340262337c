package dev.cairn.runtime.internal.map.ray;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Run;
import dev.cairn.runtime.internal.map.rules.Movement;

/**
 * The {@link Clearances} of a compact file of release 0.2, found by walking cell by cell. The file has only a bit
 * for each ray, which says whether a jump point ends it. Most side rays end at a wall, and so are never
 * walked.
 *
 * @param grazingAxes for each node, a bit for each axis on which it can be a jump point
 */
public record WalkedClearances(Column jumpPointsAhead, Column grazingAxes, CellSet nodes, RayWalker ground)
        implements Clearances {

    static WalkedClearances read(IndexFile file, Places places) {
        GridShape shape = places.freespace().shape();
        return new WalkedClearances(
                file.column(Section.STOPS_AHEAD, shape.cells()),
                file.column(Section.GRAZING_AXES),
                new CellSet(file.column(Section.NODE_CELLS)),
                new RayWalker(
                        shape, Movement.of(file, places), places::isOpen, places.costs()::of, places.specialCells()));
    }

    @Override
    public int ray(int cell, int direction) {
        int steps = stepsToJumpPoint(cell, direction);
        return steps > 0
                ? steps << 1 | 1
                : openSteps(cell, Run.of(direction, ground.shape().longestSide())) << 1;
    }

    /** While a jump point lies ahead, any node that the ray grazes is one. */
    @Override
    public int stepsToJumpPoint(int cell, int direction) {
        if ((jumpPointsAhead.getInt(cell) >> direction & 1) == 0) return 0;
        int stride = ground.shape().stride(direction);
        for (int steps = 1, next = cell + stride; steps < ground.shape().longestSide(); steps++, next += stride) {
            if (nodes.contains(next) && (grazingAxes.getInt(nodes.rank(next)) >> Direction.axis(direction) & 1) != 0)
                return steps;
        }
        throw FormatException.damaged("a ray never meets its stop");
    }

    @Override
    public int skip(int cell, int direction, int few) {
        int spacing = ground.movement().spacing();
        int sides = 1 << Direction.rotate(direction, -spacing) | 1 << Direction.rotate(direction, spacing);
        int stride = ground.shape().stride(direction);
        int steps = 1;
        while (steps <= few && (jumpPointsAhead.getInt(cell + steps * stride) & sides) == 0) steps++;
        return steps;
    }

    @Override
    public int openSteps(int cell, int run) {
        return ground.openSteps(cell, Run.direction(run), Run.steps(run));
    }
}
