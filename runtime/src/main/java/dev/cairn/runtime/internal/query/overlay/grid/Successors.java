package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.map.rules.Neighbours;
import java.util.Arrays;

/**
 * The edges of a changed grid's corner graph, found by scanning: for a cell and a heading, the stops that its {@link
 * Onward} scans end at. Scanning is most of a search, so it remembers a bounded number of them until it is told to
 * {@link #forget}. It belongs to one router.
 */
final class Successors {
    /** Ends a list. */
    static final int END = -1;

    private static final int MOST_ENTRIES = 1 << 17;
    private static final int MOST_CELLS = 1 << 14;
    private static final int UNKNOWN = -1;

    private final Freespace freespace;
    private final GridShape shape;
    private final Rays rays;
    private final KeyNumbering known = new KeyNumbering();

    /** For each known cell and each heading, where its list begins. */
    private int[] lists = new int[64 * Direction.COUNT];

    /** Two for each entry: the stop above the first and the last direction, and the weight. */
    private long[] entries = new long[256];

    private int size;

    Successors(Freespace freespace, Rays rays) {
        this.freespace = freespace;
        this.shape = freespace.shape();
        this.rays = rays;
    }

    void forget() {
        known.clear();
        size = 0;
    }

    /** The first entry of a list, which lasts until the next is asked for. */
    int after(ChangedCells cells, int cell, int heading) {
        if (size > MOST_ENTRIES || known.size() >= MOST_CELLS) forget();
        int before = known.size() * Direction.COUNT;
        int at = known.add(cell) * Direction.COUNT;
        if (at == lists.length) lists = Arrays.copyOf(lists, 2 * at);
        if (at == before) Arrays.fill(lists, at, at + Direction.COUNT, UNKNOWN);
        if (lists[at + heading] == UNKNOWN) {
            int first = size;
            scan(cells, cell, onward(cells, shape.x(cell), shape.y(cell), heading));
            add(END, 0, 0, 0);
            lists[at + heading] = first;
        }
        return lists[at + heading];
    }

    /** The same for the start of a path. The entries are not kept. */
    int ofStart(ChangedCells cells, int cell) {
        int first = size;
        scan(cells, cell, Onward.ALL);
        // The file's rays do not stop at a corner that only a path from the cell before can turn at.
        for (int direction = 0; direction < Direction.COUNT; direction += 2) {
            if (forced(
                                    cells,
                                    shape.x(cell) + Direction.dx(direction),
                                    shape.y(cell) + Direction.dy(direction),
                                    direction)
                            != 0
                    && rays.cast(cells, cell, direction) != 0)
                add(cell + shape.stride(direction), rays.weigh(cells, cell, direction, 1), direction, direction);
        }
        add(END, 0, 0, 0);
        size = first;
        return first;
    }

    /** The cell where an entry leads, or {@link #END}. */
    int stop(int entry) {
        return (int) (entries[2 * entry] >> Integer.SIZE);
    }

    long weight(int entry) {
        return entries[2 * entry + 1];
    }

    int firstDirection(int entry) {
        return (int) entries[2 * entry] / Direction.COUNT;
    }

    int lastDirection(int entry) {
        return (int) entries[2 * entry] % Direction.COUNT;
    }

    private int onward(ChangedCells cells, int x, int y, int heading) {
        return cells.built().links().areNear(x, y)
                ? Onward.ALL
                : Onward.after(heading, forced(cells, x, y, heading), freespace.spacing());
    }

    private static int forced(ChangedCells cells, int x, int y, int heading) {
        int cost = cells.cost(x, y);
        return cost == CostMap.BLOCKED ? 0 : cells.built().forced().after(cost, Neighbours.of(cells, x, y), heading);
    }

    private void scan(ChangedCells cells, int from, int scans) {
        for (int direction = 0; direction < Direction.COUNT; direction += freespace.spacing()) {
            if ((scans & Onward.ray(direction)) == 0) continue;
            int ray = rays.cast(cells, from, direction);
            if (Clearances.steps(ray) == 0) continue;
            long step = rays.weigh(cells, from, direction, 1);
            if (Clearances.endsAtStop(ray))
                add(
                        from + Clearances.steps(ray) * shape.stride(direction),
                        Clearances.steps(ray) * step,
                        direction,
                        direction);
            for (int side = -1; side <= 1; side += 2) {
                if ((scans & Onward.turns(direction, side)) != 0) branch(cells, from, direction, ray, step, side);
            }
        }
    }

    /** Adds the stops that one turn off a ray leads to. It tries only where the file or a change may have one. */
    private void branch(ChangedCells cells, int from, int direction, int ray, long step, int side) {
        int onward = Direction.rotate(direction, side * freespace.spacing());
        int last = Clearances.steps(ray);
        int asBuilt = rays.jumpAsBuilt(cells, from, direction, last);
        int marked = cells.lines().stepsToNext(shape.x(from), shape.y(from), onward, side, last);
        // The stop may be a rim, from which a turn changes the cost.
        int rim = Clearances.endsAtStop(ray) && !cells.areUniform() ? last : last + 1;
        for (int steps; (steps = Math.min(rim, Math.min(asBuilt, marked))) <= last; ) {
            int cell = from + steps * shape.stride(direction);
            if (steps == marked || steps == rim || rays.endsAtStopAsBuilt(cell, onward))
                turn(cells, cell, steps * step, direction, onward);
            if (steps == last) return;
            if (steps == asBuilt) asBuilt += rays.jumpAsBuilt(cells, cell, direction, last - steps);
            if (steps == marked)
                marked += cells.lines().stepsToNext(shape.x(cell), shape.y(cell), onward, side, last - steps);
        }
    }

    private void turn(ChangedCells cells, int cell, long before, int first, int last) {
        int ray = rays.cast(cells, cell, last);
        if (Clearances.endsAtStop(ray))
            add(
                    cell + Clearances.steps(ray) * shape.stride(last),
                    before + rays.weigh(cells, cell, last, Clearances.steps(ray)),
                    first,
                    last);
    }

    private void add(int stop, long weight, int first, int last) {
        if (2 * size == entries.length) entries = Arrays.copyOf(entries, 4 * size);
        entries[2 * size] = (long) stop << Integer.SIZE | first * Direction.COUNT + last;
        entries[2 * size++ + 1] = weight;
    }
}
