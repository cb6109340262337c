package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import java.util.Arrays;

/** Picks the path with the fewest turns among the links of a {@link JumpSearch}, working back from its goal. Reused. */
final class TurnTrace {
    private static final int AXES = Direction.AXES;

    private final Freespace freespace;
    private final TurnMeasure measure;
    private final KeyNumbering slots = new KeyNumbering();
    private final MinHeap heaviestFirst = new MinHeap();

    /** For each cell on a shortest path and each axis of arrival: the half turns to come, and the link and slot to go on by. */
    private int[] halfTurns = new int[16 * AXES];

    private int[] links = new int[16 * AXES];
    private int[] nextSlots = new int[16 * AXES];

    TurnTrace(Freespace freespace, TurnMeasure measure) {
        this.freespace = freespace;
        this.measure = measure;
    }

    /** Walks from the start, which is the path's last cell so far. */
    void walk(ReachedCells reached, int goal, PathBuffer path) {
        count(reached, goal);
        int state = slots.find(0) * AXES;
        for (int axis = 1, first = state; axis < AXES; axis++) {
            if (halfTurns[first + axis] < halfTurns[state]) state = first + axis;
        }
        for (int slot = 0; slot != goal; ) {
            int link = links[state];
            int next = nextSlots[state];
            path.walkFreespace(
                    freespace.path(
                            reached.cell(slot), reached.cell(next), freespace.bend(reached.firstDirection(link))),
                    freespace.shape());
            slot = next;
            state = slots.find(slot) * AXES + Direction.axis(reached.lastDirection(link));
        }
    }

    private void count(ReachedCells reached, int goal) {
        slots.clear();
        heaviestFirst.clear();
        int atGoal = enter(reached, goal);
        Arrays.fill(halfTurns, atGoal, atGoal + AXES, 0);
        while (!heaviestFirst.isEmpty()) {
            int slot = heaviestFirst.pop();
            int at = slots.find(slot) * AXES;
            for (int link = reached.lastLink(slot); link != ReachedCells.NONE; link = reached.linkBefore(link)) {
                int first = Direction.axis(reached.firstDirection(link));
                int last = Direction.axis(reached.lastDirection(link));
                int onward = measure.halfTurns(first, last) + halfTurns[at + last];
                int before = enter(reached, reached.origin(link));
                for (int axis = 0; axis < AXES; axis++)
                    offer(before + axis, measure.halfTurns(axis, first) + onward, link, slot);
            }
        }
    }

    private void offer(int state, int count, int link, int next) {
        if (count >= halfTurns[state]) return;
        halfTurns[state] = count;
        links[state] = link;
        nextSlots[state] = next;
    }

    /** Returns a slot's first state. */
    private int enter(ReachedCells reached, int slot) {
        int known = slots.size() * AXES;
        int at = slots.add(slot) * AXES;
        if (at < known) return at;
        if (at == halfTurns.length) {
            halfTurns = Arrays.copyOf(halfTurns, 2 * at);
            links = Arrays.copyOf(links, 2 * at);
            nextSlots = Arrays.copyOf(nextSlots, 2 * at);
        }
        Arrays.fill(halfTurns, at, at + AXES, Integer.MAX_VALUE);
        heaviestFirst.push(-reached.weight(slot), slot);
        return at;
    }
}
