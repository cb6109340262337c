package dev.cairn.runtime.internal.query.search.label;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import java.util.Arrays;

/**
 * Picks the path with the fewest turns among those of a {@link LabelScan} that tie in length. For each hub and each
 * axis it keeps the second end's match with the fewest half turns, and then tries the first end's against those.
 */
final class HubChoice {
    private static final int AXES = Direction.AXES;

    private final KeyNumbering hubs = new KeyNumbering();
    private final long[] offered = new long[AXES];

    /** For each hub and axis, the second end's best way there: its half turns, and its match. */
    private long[] halfTurns = new long[16 * AXES];

    private int[] ways = new int[16 * AXES];

    private int lowestHub;
    private long hubBits;
    private int firstMatch;
    private int secondMatch;
    private int axisAtHub;

    /** Begins a choice with the second end's matches. */
    void start(Matches second) {
        hubs.clear();
        lowestHub = Integer.MAX_VALUE;
        hubBits = 0;
        for (int match = 0; match < second.size(); match++) offer(second, match);
    }

    private void offer(Matches second, int match) {
        int known = hubs.size();
        int at = hubs.add(second.hub(match)) * AXES;
        if (at == ways.length) {
            halfTurns = Arrays.copyOf(halfTurns, 2 * at);
            ways = Arrays.copyOf(ways, 2 * at);
        }
        lowestHub = Math.min(lowestHub, second.hub(match));
        hubBits |= 1L << second.hub(match);
        second.halfTurns(match, offered);
        for (int axis = 0; axis < AXES; axis++) {
            if (hubs.size() == known && offered[axis] >= halfTurns[at + axis]) continue;
            halfTurns[at + axis] = offered[axis];
            ways[at + axis] = match;
        }
    }

    int lowestHub() {
        return lowestHub;
    }

    /** A bit, modulo 64, for each hub of the second end's matches. */
    long hubBits() {
        return hubBits;
    }

    /** Marks those hubs in a table. */
    void lowerAtHubs(long[] table, long by) {
        for (int slot = 0; slot < hubs.size(); slot++) table[hubs.key(slot)] -= by;
    }

    /** Chooses among the first end's matches, which must all end at those hubs. Returns the half turns of the path. */
    long choose(Matches first) {
        long fewest = Long.MAX_VALUE;
        for (int match = 0; match < first.size(); match++) {
            int at = hubs.find(first.hub(match)) * AXES;
            first.halfTurns(match, offered);
            for (int axis = 0; axis < AXES; axis++) {
                if (offered[axis] + halfTurns[at + axis] >= fewest) continue;
                fewest = offered[axis] + halfTurns[at + axis];
                firstMatch = match;
                secondMatch = ways[at + axis];
                axisAtHub = axis;
            }
        }
        return fewest;
    }

    /** Adds the hops that one end has in the chosen path. */
    void trace(Matches matches, boolean isFirst, UpDownPath hops) {
        matches.trace(isFirst ? firstMatch : secondMatch, axisAtHub, hops);
    }
}
