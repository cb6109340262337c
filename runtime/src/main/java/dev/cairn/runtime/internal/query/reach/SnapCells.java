package dev.cairn.runtime.internal.query.reach;

import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.GridShape;
import java.util.function.IntPredicate;
import org.agrona.collections.IntArrayList;

/**
 * The open cells that a blocked one may snap to: all those at the least straight-line distance from it, within a limit.
 * It belongs to one router, and keeps its list between queries.
 */
public final class SnapCells {
    private final Places places;
    private final IntPredicate isOpen;
    private final IntArrayList cells = new IntArrayList();

    public SnapCells(Places places, IntPredicate isOpen) {
        this.places = places;
        this.isOpen = isOpen;
    }

    /** Lists them, or an open place alone. Returns the first, or the place itself if there is none. */
    public int list(int place, int within) {
        cells.clear();
        int first = isOpen.test(place) ? place : places.snap(place, within, isOpen);
        if (isOpen.test(first)) cells.addInt(first);
        if (first != place) addTies(places.freespace().shape(), place, first);
        return first;
    }

    public int size() {
        return cells.size();
    }

    public int get(int i) {
        return cells.getInt(i);
    }

    private void addTies(GridShape shape, int centre, int first) {
        long squared = shape.squaredDistance(centre, first);
        for (int reach = (int) Math.sqrt((double) squared), dy = -reach; dy <= reach; dy++) {
            int dx = (int) Math.sqrt((double) (squared - (long) dy * dy));
            if ((long) dx * dx + (long) dy * dy != squared) continue;
            addIfOpen(shape, shape.x(centre) - dx, shape.y(centre) + dy);
            addIfOpen(shape, shape.x(centre) + dx, shape.y(centre) + dy);
        }
    }

    private void addIfOpen(GridShape shape, int x, int y) {
        int cell = shape.cell(x, y);
        if (shape.contains(x, y) && isOpen.test(cell) && !cells.containsInt(cell)) cells.addInt(cell);
    }
}
