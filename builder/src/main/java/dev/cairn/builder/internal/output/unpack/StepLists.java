package dev.cairn.builder.internal.output.unpack;

import dev.cairn.builder.internal.offheap.LongStore;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Run;
import dev.cairn.runtime.internal.query.unpack.PathRef;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenCustomHashMap;
import it.unimi.dsi.fastutil.ints.IntHash;

/**
 * The lists of steps in an unpack table, each a count and then that many steps. On a grid a step is
 * a {@link Run} or a jump; on a graph, the exclusive or of its two nodes, which reads the same both ways. Equal
 * lists are stored once.
 */
final class StepLists implements AutoCloseable {
    private final boolean onGrid;

    /** Two in each element. */
    private final LongStore steps = new LongStore();

    private final Int2IntMap known = new Int2IntOpenCustomHashMap(new SameSteps());
    private int start;
    private int size;

    StepLists(boolean onGrid) {
        this.onGrid = onGrid;
        known.defaultReturnValue(-1);
    }

    void begin() {
        start = size;
        append(0);
    }

    void add(int step) {
        int last = size - 1;
        if (onGrid
                && last > start
                && !Run.isJump(step)
                && !Run.isJump(step(last))
                && Run.direction(step(last)) == Run.direction(step)) {
            set(last, Run.of(Run.direction(step), Run.steps(step(last)) + Run.steps(step)));
        } else {
            append(step);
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
            add(reversed ? Run.reversed(step(list + count - i), onGrid ? 1 : 0) : step(list + 1 + i));
        }
    }

    /** Ends the list, and returns its {@link PathRef}. */
    long end() {

        set(start, size - start - 1);
        // On a graph, longer lists repeat too seldom to be worth a table.
        int same = onGrid || step(start) == 1 ? known.putIfAbsent(start, start) : -1;
        if (same < 0) return PathRef.of(PathRef.STEPS, start);
        size = start;
        return PathRef.of(PathRef.STEPS, same);
    }

    /** Compares lists, which it knows by where they start. */
    private final class SameSteps implements IntHash.Strategy {
        @Override
        public int hashCode(int list) {
            int hash = 0;
            for (int i = step(list); i > 0; i--) hash = HashCommon.mix(hash + step(list + i));
            return hash;
        }

        @Override
        public boolean equals(int list, int other) {
            for (int i = 0, count = step(list); i <= count; i++) {
                if (step(list + i) != step(other + i)) return false;
            }
            return true;
        }
    }

    int count(long ref) {
        return step((int) PathRef.index(ref));
    }

    int size() {
        return size;
    }

    int step(int index) {
        return (int) (steps.get(index / 2) >>> index % 2 * Integer.SIZE);
    }

    private void append(int step) {
        if (size / 2 == steps.size()) steps.add(0);
        size = Math.incrementExact(size);
        set(size - 1, step);
    }

    private void set(int index, int step) {
        steps.set(
                index / 2,
                steps.get(index / 2) ^ Integer.toUnsignedLong(step(index) ^ step) << index % 2 * Integer.SIZE);
    }

    @Override
    public void close() {
        steps.close();
    }
}
