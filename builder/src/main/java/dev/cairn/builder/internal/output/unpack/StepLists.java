package dev.cairn.builder.internal.output.unpack;

import dev.cairn.builder.internal.offheap.LongStore;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Run;
import dev.cairn.runtime.internal.query.unpack.PathRef;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * The lists of steps in an unpack table, each a count and then that many steps. On a grid a step is
 * a {@link Run}; on a graph, the exclusive or of its two nodes, which reads the same both ways. Equal
 * lists are stored once.
 */
final class StepLists implements AutoCloseable {
    private final boolean onGrid;
    private final LongStore steps = new LongStore();
    private final Long2IntOpenHashMap byHash = new Long2IntOpenHashMap();
    private int start;

    StepLists(boolean onGrid) {
        this.onGrid = onGrid;
        byHash.defaultReturnValue(-1);
    }

    void begin() {
        start = size();
        steps.add(0);
    }

    void add(int step) {
        int last = size() - 1;
        if (onGrid && last > start && Run.direction(step(last)) == Run.direction(step)) {
            steps.set(last, Run.of(Run.direction(step), Run.steps(step(last)) + Run.steps(step)));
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
            add(reversed ? step(list + count - i) ^ (onGrid ? Run.REVERSED : 0) : step(list + 1 + i));
        }
    }

    /** Ends the list, and returns its {@link PathRef}. */
    long end() {

        int length = size() - start;
        steps.set(start, length - 1);
        long hash = 0;
        for (int i = start; i < start + length; i++) hash = HashCommon.mix(hash + step(i));
        int same = byHash.putIfAbsent(hash, start);
        if (same < 0 || !isRepeated(same, length)) return PathRef.of(PathRef.STEPS, start);
        steps.truncate(start);
        return PathRef.of(PathRef.STEPS, same);
    }

    private boolean isRepeated(int earlier, int length) {
        for (int i = 0; i < length; i++) {
            if (step(earlier + i) != step(start + i)) return false;
        }
        return true;
    }

    int count(long ref) {
        return step((int) PathRef.index(ref));
    }

    int size() {
        return Math.toIntExact(steps.size());
    }

    int step(int index) {
        return (int) steps.get(index);
    }

    @Override
    public void close() {
        steps.close();
    }
}
