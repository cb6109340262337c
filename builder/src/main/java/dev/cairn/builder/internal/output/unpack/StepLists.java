package dev.cairn.builder.internal.output.unpack;

import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Run;
import dev.cairn.runtime.internal.query.unpack.PathRef;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/**
 * The lists of steps in an unpack table, each a count and then that many steps. On a grid a step is
 * a {@link Run}; on a graph, the exclusive or of its two nodes, which reads the same both ways. Equal
 * lists are stored once.
 */
final class StepLists {
    private final boolean onGrid;
    private final IntArrayList steps = new IntArrayList();
    private final Long2IntOpenHashMap byHash = new Long2IntOpenHashMap();
    private int start;

    StepLists(boolean onGrid) {
        this.onGrid = onGrid;
        byHash.defaultReturnValue(-1);
    }

    void begin() {
        start = steps.size();
        steps.add(0);
    }

    void add(int step) {
        int last = steps.size() - 1;
        if (onGrid && last > start && Run.direction(steps.getInt(last)) == Run.direction(step)) {
            steps.set(last, Run.of(Run.direction(step), Run.steps(steps.getInt(last)) + Run.steps(step)));
        } else {
            steps.add(step);
        }
    }

    void addFreespace(long path) {
        add(Freespace.firstRun(path));
        if (Run.steps(Freespace.secondRun(path)) > 0) add(Freespace.secondRun(path));
    }

    /** Adds the steps of an earlier list. */
    void addAll(long ref) {
        int list = (int) PathRef.index(ref);
        int count = count(ref);
        boolean reversed = (ref & PathRef.REVERSED) != 0;
        for (int i = 0; i < count; i++) {
            add(reversed ? steps.getInt(list + count - i) ^ (onGrid ? Run.REVERSED : 0) : steps.getInt(list + 1 + i));
        }
    }

    /** Ends the list, and returns its {@link PathRef}. */
    long end() {
        int[] all = steps.elements();
        int length = steps.size() - start;
        all[start] = length - 1;
        long hash = 0;
        for (int i = start; i < start + length; i++) hash = HashCommon.mix(hash + all[i]);
        int same = byHash.putIfAbsent(hash, start);
        if (same < 0 || !Arrays.equals(all, same, same + length, all, start, start + length))
            return PathRef.of(PathRef.STEPS, start);
        steps.size(start);
        return PathRef.of(PathRef.STEPS, same);
    }

    int count(long ref) {
        return steps.getInt((int) PathRef.index(ref));
    }

    int[] toArray() {
        return steps.toIntArray();
    }
}
