package dev.cairn.runtime.internal.query.reach;

import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.ChangedGrid;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;

/**
 * A {@link OneToAll} search over the cells of a grid. Lengths are kept only in its {@link Wavefront}. A cell that is
 * settled takes one byte, so a flow field of millions of cells needs a few megabytes.
 */
final class GridOneToAll extends OneToAll {
    /**
     * A cell's mark rises as it gets an offer from ground of its own cost, first diagonally and then straight, and as it
     * is settled. A later offer starts further on, so it can win only with a shorter step.
     */
    private static final int OFFERED_DIAGONALLY = 1;

    private static final int OFFERED_STRAIGHT = 2;
    private static final int SETTLED = 3;

    private final GridShape shape;
    private final CellMarks marks;
    private final Wavefront front = new Wavefront();

    GridOneToAll(GridShape shape) {
        this.shape = shape;
        marks = new CellMarks(shape);
    }

    @Override
    public void start(Travel travel, double limit) {
        super.start(travel, limit);
        marks.clear();
        front.clear();
    }

    @Override
    public void add(int source) {
        front.offer(Wavefront.STRAIGHT, source, source, 0, 0);
    }

    @Override
    public boolean advance(ChangedMap map) {
        while (!front.isEmpty()) {
            int entry = front.take();
            place = front.cell(entry);
            int y = shape.y(place);
            int x = place - shape.cell(0, y);
            int position = marks.position(x, y);
            if (marks.get(position) == SETTLED) continue;
            marks.set(position, SETTLED);
            via = front.via(entry);
            length = Wavefront.length(front.straights(entry), front.diagonals(entry));
            if (length > limit) return false;
            expand(((ChangedGrid) map).cells(), x, y, position, front.straights(entry), front.diagonals(entry));
            return true;
        }
        return false;
    }

    private void expand(ChangedCells cells, int x, int y, int position, double straights, double diagonals) {
        boolean isUniform = cells.areUniform();
        int own = isUniform ? 1 : cells.cost(x, y);
        int worthwhile = isUniform
                ? marks.neighboursBelow(x, y, position, OFFERED_STRAIGHT, OFFERED_DIAGONALLY)
                : marks.neighboursBelow(x, y, position, SETTLED, SETTLED);
        for (int steps = worthwhile & cells.steps(x, y, travel); steps != 0; steps &= steps - 1) {
            int direction = Integer.numberOfTrailingZeros(steps);
            int slant = direction & 1;
            int beside = marks.neighbour(x, y, position, direction);
            int mark = marks.get(beside);
            if (mark == SETTLED) continue;
            int other = isUniform ? 1 : cells.cost(x + Direction.dx(direction), y + Direction.dy(direction));
            if (other == own) {
                int offered = Direction.isDiagonal(direction) ? OFFERED_DIAGONALLY : OFFERED_STRAIGHT;
                if (mark >= offered) continue;
                marks.set(beside, offered);
            }
            front.offer(
                    own + other == 2 * cells.openings().leastCost() ? slant : Wavefront.ANY_STEP,
                    place + shape.stride(direction),
                    place,
                    straights + (1 - slant) * (own + other),
                    diagonals + slant * (own + other));
        }
    }
}
