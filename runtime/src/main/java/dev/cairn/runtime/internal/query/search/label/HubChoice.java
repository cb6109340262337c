package dev.cairn.runtime.internal.query.search.label;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.grid.Direction;
import java.util.Arrays;

/**
 * Picks the path with the fewest turns among those of a {@link LabelScan} that tie in length. For each hub and each
 * axis it keeps the second end's way with the fewest half turns, and then tries the first end's ways against those.
 */
final class HubChoice {
    private static final int AXES = Direction.AXES;

    private final KeyNumbering hubs = new KeyNumbering();
    private final long[] offered = new long[AXES];

    /** For each hub and axis, the second end's best way there: its half turns, and its seed and entry. */
    private long[] halfTurns = new long[16 * AXES];

    private long[] ways = new long[16 * AXES];
    private long fewest;

    void clear() {
        hubs.clear();
        fewest = Long.MAX_VALUE;
    }

    void offerSecond(SeedLabels second, int seed, int entry, int hub) {
        int known = hubs.size();
        int at = hubs.add(hub) * AXES;
        if (at == ways.length) {
            halfTurns = Arrays.copyOf(halfTurns, 2 * at);
            ways = Arrays.copyOf(ways, 2 * at);
        }
        second.halfTurns(seed, entry, offered);
        for (int axis = 0; axis < AXES; axis++) {
            if (hubs.size() == known && offered[axis] >= halfTurns[at + axis]) continue;
            halfTurns[at + axis] = offered[axis];
            ways[at + axis] = (long) seed << Integer.SIZE | entry;
        }
    }

    /** Marks the hubs that the second end has offered. */
    void lowerAtHubs(long[] table, long by) {
        for (int slot = 0; slot < hubs.size(); slot++) table[hubs.key(slot)] -= by;
    }

    /** Lets both ends choose the path if it is the best so far. All of the second end's offers must be in. */
    void offerFirst(SeedLabels first, int seed, int entry, int hub, SeedLabels second) {
        int at = hubs.find(hub) * AXES;
        first.halfTurns(seed, entry, offered);
        for (int axis = 0; axis < AXES; axis++) {
            if (offered[axis] + halfTurns[at + axis] >= fewest) continue;
            fewest = offered[axis] + halfTurns[at + axis];
            first.choose(seed, entry);
            second.choose((int) (ways[at + axis] >>> Integer.SIZE), (int) ways[at + axis]);
        }
    }
}
