package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.collect.BucketQueue;
import dev.cairn.runtime.internal.map.changed.BuiltGrid;
import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.Portals;
import dev.cairn.runtime.internal.query.cells.CellPages;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.reach.Flood;

/**
 * A* on a changed grid, from cell to cell. Where jump points are crowded, as on terrain, it beats a
 * {@link JumpPointAStar}: it takes more steps, but each is a few reads of {@link CellPages} and a push on a
 * {@link BucketQueue}. A bucket comes out in any order, so now and then a cell gets lighter and is expanded again.
 *
 * <p>A target that is walled in would make it cover the whole map, so a slow {@link Flood} runs back from there, and ends it
 * if that runs dry. Afterwards its weights tell all {@link ShortestPaths}, in which a slot is a position and a leg is a step or a jump. It belongs to one router.
 */
final class CellAStar implements ShortestPaths {

    /** The flood takes one cell for so many here, after a head start within which most searches end. */
    private static final int FLOOD_PACE = 16;

    private static final int HEAD_START = 1024;
    private static final int FIRST_JUMP = NO_LEG - 1;

    private final GridShape shape;
    private final BuiltGrid built;
    private final Portals portals;
    private final CellPages pages;
    private final CellHeuristic remaining;
    private final BucketQueue queue = new BucketQueue();

    private final Flood backward;

    private int start;
    private int goal;
    private long expanded;
    private long flooded;

    /** A bit for each direction of a leg into the slot whose legs are being listed. */
    private int arrivals;

    /** That slot, and the range of the portals into it that have yet to be looked at. */
    private int listed;

    private int nextPortal;
    private int endOfPortals;

    CellAStar(BuiltGrid built, CellHeuristic remaining) {
        this.remaining = remaining;
        shape = built.shape();
        this.built = built;
        portals = built.portals();
        pages = new CellPages(built);
        backward = new Flood(shape, Travel.BACKWARD);
    }

    /** The cells must be open. With {@code findsTies} it goes on until it has all shortest paths. */
    void search(ChangedCells cells, int from, int to, boolean findsTies, QueryWatch watch) {
        pages.clear(Travel.FORWARD);
        queue.clear(cells.openings().leastMove());
        remaining.aimAt(to);
        goal = pages.position(cells, shape.x(to), shape.y(to));
        start = pages.addSource(cells, from);
        queue.push(remaining.from(from, cells.openings()), start);
        expanded = 0;
        flooded = 0;
        while (queue.advance()
                && queue.floor() < pages.weight(goal) + (findsTies ? 1 : 0)
                && mayArrive(cells, from, to)) {
            watch.check();
            for (int i = 0, count = queue.drain(); i < count; i++) {
                if (pages.take(queue.drained(i))) expand(cells, queue.drained(i));
            }
        }
    }

    /** How many cells the last search expanded. */
    long effort() {
        return expanded + flooded;
    }

    private void expand(ChangedCells cells, int at) {
        expanded++;
        for (int steps = pages.promisingSteps(at); steps != 0; steps &= steps - 1) {
            int direction = Integer.numberOfTrailingZeros(steps);
            int next = pages.relax(cells, at, direction);
            if (next != CellPages.NONE && !Direction.isDiagonal(direction)) next = pages.runAhead(next, direction);
            if (next >= 0) push(cells, next);
        }
        if (portals.exist() && portals.isEnd(pages.cell(at))) jump(cells, at);
    }

    private void jump(ChangedCells cells, int at) {
        for (int entry = portals.first(pages.cell(at), true);
                entry < portals.afterLast(pages.cell(at), true);
                entry++) {
            int next = pages.jump(cells, at, entry);
            if (next != CellPages.NONE) push(cells, next);
        }
    }

    private void push(ChangedCells cells, int at) {
        queue.push(pages.weight(at) + remaining.from(pages.cell(at), cells.openings()), at);
    }

    /** Lets the flood catch up, and returns false once that has run dry without meeting the start. */
    private boolean mayArrive(ChangedCells cells, int from, int to) {
        if (flooded * FLOOD_PACE >= expanded - HEAD_START) return true;
        if (flooded == 0) {
            backward.clear();
            backward.add(to);
        }
        for (; flooded * FLOOD_PACE < expanded - HEAD_START && !backward.isComplete(); flooded++)
            backward.advance(cells);
        return !backward.isComplete() || backward.contains(from);
    }

    @Override
    public int start() {
        return start;
    }

    @Override
    public int goal() {
        return goal;
    }

    @Override
    public int cell(int slot) {
        return pages.cell(slot);
    }

    @Override
    public long weight(int slot) {
        return pages.weight(slot);
    }

    /** A step is its slot times the number of directions, plus its direction. A jump is its entry of the portals, counted down from {@link #FIRST_JUMP}. */
    @Override
    public int lastLeg(int slot) {
        listed = slot;
        arrivals = pages.tightArrivals(slot);
        boolean isEnd = portals.isEnd(cell(slot));
        nextPortal = isEnd ? portals.first(cell(slot), false) : 0;
        endOfPortals = isEnd ? portals.afterLast(cell(slot), false) : 0;
        return legBefore(NO_LEG);
    }

    @Override
    public int legBefore(int leg) {
        if (arrivals == 0) return nextTightJump();
        int direction = Integer.numberOfTrailingZeros(arrivals);
        arrivals &= arrivals - 1;
        return listed * Direction.COUNT + direction;
    }

    private int nextTightJump() {
        while (nextPortal < endOfPortals) {
            int entry = nextPortal++;
            int before = pages.find(portals.otherEnd(entry));
            if (before != CellPages.NONE && weight(before) + built.weightOfPortal(entry) == weight(listed))
                return FIRST_JUMP - entry;
        }
        return NO_LEG;
    }

    @Override
    public int origin(int leg) {
        if (leg <= FIRST_JUMP) return pages.find(portals.otherEnd(FIRST_JUMP - leg));
        return pages.neighbour(leg / Direction.COUNT, Direction.opposite(lastDirection(leg)));
    }

    @Override
    public int firstDirection(int leg) {
        return lastDirection(leg);
    }

    @Override
    public int lastDirection(int leg) {
        return leg <= FIRST_JUMP ? Headings.ANY : leg & Direction.COUNT - 1;
    }
}
