package dev.cairn.runtime.internal.query.connect;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Run;
import dev.cairn.runtime.internal.map.ray.Clearances;
import java.util.Arrays;

/**
 * A {@link DirectPathFinder} for ends that come again and again, as in a matrix. It remembers how far each end's rays go,
 * and how far along them there is no room to turn. Along the aisles of a warehouse, walking those for each pair would take
 * half of a matrix's time. It takes 4 MB at most, and belongs to one router.
 */
final class CachingDirectPathFinder extends DirectPathFinder {
    private static final int MOST_ENDS = 8192;

    /** Inner runs are told apart by the side to which they turn, and by their steps rounded down to one of so many powers of two. Where the shorter run has no room, the longer has none. */
    private static final int POWERS = 6;

    private static final int ENTRIES_PER_END = Direction.COUNT * (1 + 2 * POWERS);

    /** An entry is twice the steps that have been walked. This bit says that the walk can go no further. */
    private static final int IS_FINAL = 1;

    private final KeyNumbering ends = new KeyNumbering();
    private int[] entries = new int[ENTRIES_PER_END];

    CachingDirectPathFinder(Freespace freespace, Clearances clearances) {
        super(freespace, clearances);
    }

    @Override
    int openSteps(int end, int run) {
        int at = firstEntry(end) + Run.direction(run);
        if (needsWalking(at, Run.steps(run))) note(at, super.openSteps(end, run), Run.steps(run));
        return Math.min(entries[at] >> 1, Run.steps(run));
    }

    @Override
    int stepsWithoutTurn(int from, int direction, int inner, int last) {
        if (Run.steps(inner) == 0) return 0;
        int power = Math.min(POWERS - 1, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Run.steps(inner)));
        int side = (Run.direction(inner) - direction & Run.REVERSED) == 0 ? 0 : 1;
        int at = firstEntry(from) + Direction.COUNT * (1 + 2 * power + side) + direction;
        if (needsWalking(at, last)) {
            int turn = firstTurn(from, direction, Run.of(Run.direction(inner), 1 << power), entries[at] >> 1, last);
            note(at, Math.min(last, turn - 1), last);
        }
        return entries[at] >> 1;
    }

    private boolean needsWalking(int at, int wanted) {
        return (entries[at] & IS_FINAL) == 0 && entries[at] >> 1 < wanted;
    }

    private void note(int at, int walked, int wanted) {
        entries[at] = walked << 1 | (walked < wanted ? IS_FINAL : 0);
    }

    private int firstEntry(int end) {
        int slot = ends.find(end);
        return (slot == KeyNumbering.ABSENT ? add(end) : slot) * ENTRIES_PER_END;
    }

    private int add(int end) {
        if (ends.size() == MOST_ENDS) ends.clear();
        int first = ends.size() * ENTRIES_PER_END;
        if (first == entries.length) entries = Arrays.copyOf(entries, 2 * first);
        Arrays.fill(entries, first, first + ENTRIES_PER_END, 0);
        return ends.add(end);
    }
}
