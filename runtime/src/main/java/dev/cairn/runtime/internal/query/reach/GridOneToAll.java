package dev.cairn.runtime.internal.query.reach;

import dev.cairn.runtime.internal.map.changed.BuiltGrid;
import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.ChangedGrid;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Portals;
import dev.cairn.runtime.internal.query.cells.CellPages;

/**
 * A {@link OneToAll} search over the cells of a grid. A bucket is no wider than the lightest step, so its cells are
 * final and may be expanded in any order, as in Dial's algorithm. Behind its front it keeps a bit for each cell.
 */
public final class GridOneToAll extends OneToAll {
    /** The next search keeps the pages, unless this one has reached fewer than one in so many of their cells. */
    private static final int LEAST_SHARE = 16;

    private final CellPages pages;
    private final GridShape shape;
    private final Portals portals;

    public GridOneToAll(BuiltGrid built) {
        shape = built.shape();
        portals = built.portals();
        pages = new CellPages(built);
    }

    @Override
    void clear(ChangedMap map, boolean isSameMap) {
        if (!isSameMap || effort < pages.extent() / LEAST_SHARE || !pages.forgetWeights()) pages.clear(travel);
        queue.clear(((ChangedGrid) map).cells().openings().leastMove());
    }

    @Override
    public void add(ChangedMap map, int source, long weight) {
        queue.push(0, pages.addSource(((ChangedGrid) map).cells(), source));
    }

    @Override
    void settleBucket(ChangedMap map) {
        ChangedCells cells = ((ChangedGrid) map).cells();
        pages.retireIdlePages(queue.floor());
        long ceiling = queue.ceiling();
        for (int i = 0, count = queue.drain(); i < count; i++) {
            int at = queue.drained(i);
            // A stale entry may lie in a page that has since gone to other cells.
            if (pages.weight(at) < ceiling && pages.take(at)) settle(cells, at);
        }
    }

    private void settle(ChangedCells cells, int at) {
        effort++;
        if (isWanted(pages.cell(at))) batch.add(pages.cell(at), pages.weight(at), pages.via(at));
        for (int steps = pages.promisingSteps(at); steps != 0; steps &= steps - 1) {
            int direction = Integer.numberOfTrailingZeros(steps);
            int next = pages.relax(cells, at, direction);
            if (next != CellPages.NONE && wanted != null && !Direction.isDiagonal(direction))
                next = runAhead(next, direction);
            if (next >= 0) queue.push(pages.weight(next), next);
        }
        if (portals.exist() && portals.isEnd(pages.cell(at))) jump(cells, at);
    }

    private void jump(ChangedCells cells, int at) {
        boolean leave = travel == Travel.FORWARD;
        for (int entry = portals.first(pages.cell(at), leave);
                entry < portals.afterLast(pages.cell(at), leave);
                entry++) {
            int next = pages.jump(cells, at, entry);
            if (next != CellPages.NONE) queue.push(pages.weight(next), next);
        }
    }

    /** Where the order does not matter, most cells need never be queued. */
    private int runAhead(int from, int direction) {
        int end = pages.runAhead(from, direction);
        int last = end < 0 ? ~end : end;
        for (int at = from, cell = pages.cell(from);
                at != end;
                at += CellPages.stride(direction), cell += shape.stride(direction)) {
            effort++;
            if (isWanted(cell)) batch.add(cell, pages.weight(at), cell - shape.stride(direction));
            if (at == last) break;
        }
        return end;
    }
}
