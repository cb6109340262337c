package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.ray.Rays;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.map.rules.Neighbours;
import dev.cairn.runtime.internal.query.connect.JumpPointScanner;
import dev.cairn.runtime.internal.query.connect.Seeds;
import java.util.Arrays;

/**
 * The edges of a changed grid's corner graph, found on demand: for a cell and a heading, the jump points that a
 * {@link JumpPointScanner} finds under the {@link PruningRules}. Scanning is most of a search's time, so the lists are
 * cached, in about 25 MB at most, until it is told to {@link #forget} because the overlay has changed. It belongs to one
 * router.
 */
final class Successors {
    /** Ends a list. */
    static final int END = -1;

    private static final int MOST_ENTRIES = 1 << 20;
    private static final int MOST_CELLS = 1 << 16;
    private static final int UNKNOWN = -1;

    private final Freespace freespace;
    private final GridShape shape;
    private final ChangedRays rays;
    private final JumpPointScanner scanner;
    private final Seeds found = new Seeds();
    private final KeyNumbering known = new KeyNumbering();

    /** For each known cell and each heading, where its list begins. */
    private int[] lists = new int[64 * Direction.COUNT];

    /** Two for each entry: the jump point above the first and the last direction, and the weight. */
    private long[] entries = new long[256];

    private int size;

    Successors(Freespace freespace, ChangedRays rays) {
        this.freespace = freespace;
        this.shape = freespace.shape();
        this.rays = rays;
        scanner = new JumpPointScanner(freespace, rays);
    }

    void forget() {
        known.clear();
        size = 0;
    }

    /** The first entry of a list, which lasts until the next is asked for. */
    int after(int cell, int heading) {
        if (size > MOST_ENTRIES || known.size() >= MOST_CELLS) forget();
        int before = known.size() * Direction.COUNT;
        int at = known.add(cell) * Direction.COUNT;
        if (at == lists.length) lists = Arrays.copyOf(lists, 2 * at);
        if (at == before) Arrays.fill(lists, at, at + Direction.COUNT, UNKNOWN);
        if (lists[at + heading] == UNKNOWN) {
            int first = size;
            scan(cell, onward(shape.x(cell), shape.y(cell), heading));
            listFound();
            lists[at + heading] = first;
        }
        return lists[at + heading];
    }

    /** The same for the start of a path. The entries are not kept. */
    int ofStart(int cell) {
        int first = size;
        scan(cell, PruningRules.ALL);
        // The file's rays do not stop at a corner that only a path from the cell before can turn at.
        for (int direction = 0; direction < Direction.COUNT; direction += 2) {
            int x = shape.x(cell) + Direction.dx(direction);
            int y = shape.y(cell) + Direction.dy(direction);
            if (forced(x, y, direction) != 0 && rays.ray(cell, direction) != 0)
                found.add(shape.cell(x, y), 0, freespace.bend(direction));
        }
        listFound();
        size = first;
        return first;
    }

    /** The cell where an entry leads, or {@link #END}. */
    int cell(int entry) {
        return (int) (entries[2 * entry] >> Integer.SIZE);
    }

    long weight(int entry) {
        return entries[2 * entry + 1];
    }

    /** Whether the list that ends with an entry is that of a cell which {@linkplain ChangedRays#isCrowded is crowded}. */
    boolean beganOnCrowdedGround(int end) {
        return weight(end) != 0;
    }

    int firstDirection(int entry) {
        return (int) entries[2 * entry] / Direction.COUNT;
    }

    int lastDirection(int entry) {
        return (int) entries[2 * entry] % Direction.COUNT;
    }

    private int onward(int x, int y, int heading) {
        return rays.cells().built().specialCells().areNear(x, y)
                ? PruningRules.ALL
                : PruningRules.after(heading, forced(x, y, heading), freespace.spacing());
    }

    private int forced(int x, int y, int heading) {
        ChangedCells cells = rays.cells();
        int cost = cells.cost(x, y);
        return cost == CostMap.BLOCKED ? 0 : cells.built().forced().after(cost, Neighbours.of(cells, x, y), heading);
    }

    /** Unlike the file's edges, a successor may turn on the jump point itself, since the scans from there may not. */
    private void scan(int from, int scans) {
        found.reset(from);
        for (int direction = 0; direction < Direction.COUNT; direction += freespace.spacing()) {
            int ray = (scans & PruningRules.ray(direction)) == 0 ? 0 : rays.ray(from, direction);
            if (Rays.endsAtJumpPoint(ray))
                found.add(from + Rays.steps(ray) * shape.stride(direction), 0, freespace.bend(direction));
            int turns = PruningRules.sideRays(scans, direction, freespace.spacing());
            if (ray != 0 && turns != 0) scanner.scanSides(from, direction, Rays.steps(ray), turns, found);
        }
    }

    /** Appends what was found as one list, weighed by the costs of the changed cells. */
    private void listFound() {
        for (int i = 0; i < found.size(); i++) {
            long leg = freespace.path(found.origin(), found.place(i), found.bend(i));
            add(
                    found.place(i),
                    rays.weigh(found.origin(), leg),
                    Freespace.firstDirection(leg),
                    Freespace.lastDirection(leg));
        }
        add(END, rays.isCrowded(found.origin()) ? 1 : 0, 0, 0);
    }

    private void add(int cell, long weight, int first, int last) {
        if (2 * size == entries.length) entries = Arrays.copyOf(entries, 4 * size);
        entries[2 * size] = (long) cell << Integer.SIZE | first * Direction.COUNT + last;
        entries[2 * size++ + 1] = weight;
    }
}
