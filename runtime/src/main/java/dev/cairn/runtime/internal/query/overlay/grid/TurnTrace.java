package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import java.util.Arrays;

/**
 * Picks the path with the fewest turns from the {@link ShortestPaths} of a search. It is dynamic
 * programming back from the goal, over each cell and direction of arrival, and visits only the cells that lie on a
 * shortest path. It belongs to one router.
 */
final class TurnTrace {
    private final Freespace freespace;
    private final TurnMeasure measure;
    private final KeyNumbering slots = new KeyNumbering();
    private final MinHeap heaviestFirst = new MinHeap();

    /**
     * For each cell on a shortest path and each direction of arrival: the half turns to come, and the leg and slot to
     * go on by.
     */
    private int[] halfTurns = new int[16 * Direction.COUNT];

    private int[] legs = new int[16 * Direction.COUNT];
    private int[] nextSlots = new int[16 * Direction.COUNT];

    TurnTrace(Freespace freespace, TurnMeasure measure) {
        this.freespace = freespace;
        this.measure = measure;
    }

    /** Walks from the start, which is the path's last cell so far. */
    void walk(ShortestPaths reached, Headings headings, PathBuffer path) {
        count(reached, headings.to());
        int state = state(reached.start(), headings.from());
        for (int slot = reached.start(); slot != reached.goal(); ) {
            int leg = legs[state];
            int next = nextSlots[state];
            if (reached.firstDirection(leg) == Headings.ANY) path.cross(reached.cell(slot) ^ reached.cell(next));
            else
                path.walkFreespace(
                        freespace.path(
                                reached.cell(slot), reached.cell(next), freespace.bend(reached.firstDirection(leg))),
                        freespace.shape());
            slot = next;
            state = state(slot, reached.lastDirection(leg));
        }
    }

    /** That of one who is on a slot with a heading. With none, it is the best. */
    private int state(int slot, int heading) {
        int first = slots.find(slot) * Direction.COUNT;
        if (heading != Headings.ANY) return first + heading;
        int best = first;
        for (int state = first + 1; state < first + Direction.COUNT; state++) {
            if (halfTurns[state] < halfTurns[best]) best = state;
        }
        return best;
    }

    private void count(ShortestPaths reached, int lastHeading) {
        slots.clear();
        heaviestFirst.clear();
        int atGoal = enter(reached, reached.goal());
        for (int arrival = 0; arrival < Direction.COUNT; arrival++)
            halfTurns[atGoal + arrival] = measure.between(arrival, lastHeading);
        while (!heaviestFirst.isEmpty()) {
            int slot = heaviestFirst.pop();
            int at = slots.find(slot) * Direction.COUNT;
            for (int leg = reached.lastLeg(slot); leg != ShortestPaths.NO_LEG; leg = reached.legBefore(leg)) {
                int first = reached.firstDirection(leg);
                int last = reached.lastDirection(leg);
                int onward =
                        measure.between(first, last) + halfTurns[last == Headings.ANY ? state(slot, last) : at + last];
                int before = enter(reached, reached.origin(leg));
                for (int arrival = 0; arrival < Direction.COUNT; arrival++)
                    offer(before + arrival, measure.between(arrival, first) + onward, leg, slot);
            }
        }
    }

    private void offer(int state, int count, int leg, int next) {
        if (count >= halfTurns[state]) return;
        halfTurns[state] = count;
        legs[state] = leg;
        nextSlots[state] = next;
    }

    /** Returns a slot's first state. */
    private int enter(ShortestPaths reached, int slot) {
        int known = slots.size() * Direction.COUNT;
        int at = slots.add(slot) * Direction.COUNT;
        if (at < known) return at;
        if (at == halfTurns.length) {
            halfTurns = Arrays.copyOf(halfTurns, 2 * at);
            legs = Arrays.copyOf(legs, 2 * at);
            nextSlots = Arrays.copyOf(nextSlots, 2 * at);
        }
        Arrays.fill(halfTurns, at, at + Direction.COUNT, Integer.MAX_VALUE);
        heaviestFirst.push(-reached.weight(slot), slot);
        return at;
    }
}
