package dev.cairn.runtime.internal.query.reach;

import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Portals;
import org.agrona.collections.IntArrayQueue;

/**
 * A breadth-first flood fill, forward or backward, that advances one cell at a time so that its caller can stop it. It
 * knows what can be reached, but not how far that is. It takes a byte for each cell that it has reached.
 */
public final class Flood {
    private final GridShape shape;
    private final Travel travel;
    private final CellMarks marks;
    private final IntArrayQueue waiting = new IntArrayQueue(-1);

    public Flood(GridShape shape, Travel travel) {
        this.shape = shape;
        this.travel = travel;
        marks = new CellMarks(shape);
    }

    public void clear() {
        marks.clear();
        waiting.clear();
    }

    /** The cell must be open. */
    public void add(int cell) {
        int position = marks.position(shape.x(cell), shape.y(cell));
        if (marks.get(position) == 0) waiting.addInt(cell);
        marks.set(position, 1);
    }

    public boolean contains(int cell) {
        return marks.get(marks.position(shape.x(cell), shape.y(cell))) != 0;
    }

    public boolean isComplete() {
        return waiting.isEmpty();
    }

    /** Adds the neighbours of the next cell, and returns that. */
    public int advance(ChangedCells cells) {
        int cell = waiting.pollInt();
        for (int steps = cells.steps(shape.x(cell), shape.y(cell), travel); steps != 0; steps &= steps - 1)
            add(cell + shape.stride(Integer.numberOfTrailingZeros(steps)));
        Portals portals = cells.built().portals();
        if (!portals.isEnd(cell)) return cell;
        boolean leave = travel == Travel.FORWARD;
        for (int entry = portals.first(cell, leave); entry < portals.afterLast(cell, leave); entry++) {
            if (cells.beyondPortal(entry) >= 0) add(portals.otherEnd(entry));
        }
        return cell;
    }
}
