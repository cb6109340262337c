package dev.cairn.builder.internal.hierarchy.turns;

import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.map.grid.TurnPattern;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.IntUnaryOperator;

/** Gives each {@link TurnPattern} of a build a small id. Thread-safe; the ids depend on timing, and never reach a file. */
public final class Patterns {
    private final TurnMeasure measure;
    private final Long2IntOpenHashMap ids = new Long2IntOpenHashMap();
    private final LongArrayList patterns = new LongArrayList();

    public Patterns(TurnMeasure measure) {
        this.measure = measure;
    }

    public TurnMeasure measure() {
        return measure;
    }

    /** Packs a matrix of half turns into a classifier: its smallest entry above the id of its pattern. */
    long classifier(IntUnaryOperator entries) {
        int[] matrix = new int[TurnPattern.ENTRIES];
        int fewest = Integer.MAX_VALUE;
        for (int entry = 0; entry < matrix.length; entry++) {
            matrix[entry] = entries.applyAsInt(entry);
            fewest = Math.min(fewest, matrix[entry]);
        }
        long pattern = 0;
        for (int entry = 0; entry < matrix.length; entry++)
            pattern |= TurnPattern.nibble(entry, matrix[entry] - fewest, isVariant(matrix, entry));
        return (long) fewest << Integer.SIZE | id(pattern);
    }

    private boolean isVariant(int[] matrix, int entry) {
        for (int other = 0; other < matrix.length; other++) {
            int atEnds = measure.halfTurns(TurnPattern.in(entry), TurnPattern.in(other))
                    + measure.halfTurns(TurnPattern.out(other), TurnPattern.out(entry));
            if (other != entry && matrix[other] + atEnds <= matrix[entry]) return false;
        }
        return true;
    }

    private synchronized int id(long pattern) {
        if (!ids.containsKey(pattern)) {
            ids.put(pattern, patterns.size());
            patterns.add(pattern);
        }
        return ids.get(pattern);
    }

    public synchronized long pattern(long classifier) {
        return patterns.getLong((int) classifier);
    }

    public static long fewestHalfTurns(long classifier) {
        return classifier >>> Integer.SIZE;
    }
}
