package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.map.changed.BuiltGrid;
import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.grid.Run;
import java.util.Arrays;

/**
 * A* on a changed grid, from jump point to jump point. Its edges are the {@link Successors}, and its bounds a
 * {@link GridHeuristic}. Jump Point Search keeps one of several equally short paths. This keeps every one that could
 * have the fewest turns, in {@link ReachedCells}, for a {@link TurnTrace} to choose from.
 *
 * <p>It runs in slices, so that its caller can watch for an interrupt and run a second search beside it. It belongs to
 * one router, and keeps its arrays between queries.
 */
final class JumpPointAStar {
    private static final int START = ReachedCells.START;
    private static final int GOAL = ReachedCells.GOAL;

    /** A scan on crowded ground takes about as long as so many steps of a {@link CellAStar}, and its successors one each. */
    private static final int SCAN_EFFORT = 12;

    private final Freespace freespace;
    private final ChangedRays rays;
    private final Successors successors;
    private final GridHeuristic remaining;
    private final Travel travel;
    private final ReachedCells reached = new ReachedCells();
    private final MinHeap heap = new MinHeap();

    /** By slot: the bound on the rest, and the headings that it has been reached with and those that are followed up. */
    private long[] bounds = new long[64];

    private int[] headings = new int[64];
    private int[] followed = new int[64];

    private int target;
    private long crowdedEffort;
    private int tie;
    private long floor;

    /** The direction of travel matters only to portals. */
    JumpPointAStar(
            Freespace freespace, ChangedRays rays, Successors successors, GridHeuristic remaining, Travel travel) {
        this.travel = travel;
        this.freespace = freespace;
        this.rays = rays;
        this.successors = successors;
        this.remaining = remaining;
    }

    /**
     * With {@code findsTies} it goes on until it has all shortest paths. The ends must be open and differ.
     *
     * @param floor no path between them weighs less, with the changes or without
     */
    void start(int from, int to, long floor, boolean findsTies) {
        this.floor = floor;
        target = to;
        tie = findsTies ? 1 : 0;
        remaining.aimAt(to);
        reached.reset(from, to);
        heap.clear();
        crowdedEffort = 0;
        bounds[START] = remaining.from(from, 0, floor, rays.cells().openings());
        offerTarget(START);
        offerJumps(START);
        offerAll(START, successors.ofStart(from));
    }

    /** Expands so many cells at most, and none once its {@link #crowdedEffort} has passed a limit. Returns whether it has ended. */
    boolean advance(int expansions, long patience) {
        for (int left = expansions; left > 0 && crowdedEffort <= patience; left--) {
            if (heap.minKey() >= weight() + tie) return true;
            expand(heap.pop());
        }
        return false;
    }

    /** That of the best path so far, or {@link Metric#INFINITE}. */
    long weight() {
        return reached.weight(GOAL);
    }

    ReachedCells reached() {
        return reached;
    }

    /** What it has spent on cost boundaries and beside changes, where jump points lie close together, in cells of a {@link CellAStar}. */
    long crowdedEffort() {
        return crowdedEffort;
    }

    private void expand(int slot) {
        if (followed[slot] == 0) {
            offerTarget(slot);
            offerJumps(slot);
        }
        int fresh = headings[slot] & ~followed[slot];
        followed[slot] |= fresh;
        for (; fresh != 0; fresh &= fresh - 1)
            offerAll(slot, successors.after(reached.cell(slot), Integer.numberOfTrailingZeros(fresh)));
    }

    private void offerAll(int slot, int list) {
        int entry = list;
        for (; successors.cell(entry) != Successors.END; entry++)
            offer(
                    slot,
                    successors.cell(entry),
                    successors.weight(entry),
                    successors.firstDirection(entry),
                    successors.lastDirection(entry));
        if (successors.beganOnCrowdedGround(entry)) crowdedEffort += SCAN_EFFORT + entry - list;
    }

    private void offerJumps(int slot) {
        BuiltGrid built = rays.cells().built();
        int cell = reached.cell(slot);
        if (!built.portals().isEnd(cell)) return;
        boolean leave = travel == Travel.FORWARD;
        for (int entry = built.portals().first(cell, leave);
                entry < built.portals().afterLast(cell, leave);
                entry++) {
            int beyond = rays.cells().beyondPortal(entry);
            if (beyond >= 0) offer(slot, beyond, built.weightOfPortal(entry), Headings.ANY, Headings.ANY);
        }
    }

    /** Tries both paths of one turn at most, unless the bound says that they cannot be open. */
    private void offerTarget(int slot) {
        ChangedCells cells = rays.cells();
        int from = reached.cell(slot);
        long least = Math.max(bounds[slot], floor - reached.weight(slot));
        // Where costs have only risen, the bounds are those of the map as it was built.
        boolean boundsAreUniform = cells.areUniform()
                || (!cells.built().hasCosts() && cells.openings().isEmpty());
        if (boundsAreUniform && least > freespace.metric().divisor() * freespace.weight(from, target)) return;
        for (int bend = Freespace.DIAGONAL_FIRST; bend <= Freespace.STRAIGHT_FIRST; bend++) {
            long path = freespace.path(from, target, bend);
            int first = Freespace.firstRun(path);
            if (rays.covers(from, first)
                    && rays.covers(freespace.shape().after(from, first), Freespace.secondRun(path)))
                offer(slot, target, rays.weigh(from, path), Run.direction(first), Freespace.lastDirection(path));
        }
    }

    private void offer(int from, int cell, long leg, int first, int last) {
        int known = reached.size();
        int slot = reached.add(cell);
        long weight = reached.weight(from) + leg;
        if (slot == known)
            discover(
                    slot,
                    remaining.from(
                            cell,
                            bounds[from] - leg,
                            floor - weight,
                            rays.cells().openings()));
        if (weight > reached.weight(slot)) return;
        if (weight < reached.weight(slot)) {
            reached.setWeight(slot, weight);
            headings[slot] = 0;
            followed[slot] = 0;
        }
        reached.addLeg(from, slot, first, last);
        boolean isWaiting = headings[slot] != followed[slot];
        // The end of a portal has the same successors for every heading, so any one stands for a jump.
        headings[slot] |= last == Headings.ANY ? 1 : 1 << last;
        if (slot != GOAL && !isWaiting && headings[slot] != followed[slot]) heap.push(weight + bounds[slot], slot);
    }

    private void discover(int slot, long bound) {
        if (slot == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * slot);
            headings = Arrays.copyOf(headings, 2 * slot);
            followed = Arrays.copyOf(followed, 2 * slot);
        }
        bounds[slot] = bound;
    }
}
