package dev.cairn.runtime.internal.map.graph;

import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.grid.Metric;

/**
 * For each node, the weights of the lightest upward paths to its highest ancestors in the elimination tree, by their
 * depth. It is a hub label with no hubs stored and the weights rounded down to 16 bits, so it takes 2 bytes an entry,
 * and only bounds a query.
 */
public final class AncestorWeights {
    public static final int BITS = Character.SIZE;
    public static final int PER_WORD = Long.SIZE / BITS;

    /** Stands for an ancestor that no path leads to. */
    public static final int NO_PATH = Character.MAX_VALUE;

    private final Column words;
    private final int wordsPerNode;
    private final int shift;

    public AncestorWeights(IndexFile file, int nodes) {
        words = file.column(Section.ANCESTOR_WEIGHTS);
        wordsPerNode = (int) (words.size() / Math.max(1, nodes));
        shift = file.get(Parameter.ANCESTOR_SHIFT, 0, Long.numberOfTrailingZeros(Metric.INFINITE) - BITS);
    }

    /** Ancestors at this depth or below are not listed. */
    public int depths() {
        return wordsPerNode * PER_WORD;
    }

    /** A weight is less than this above what is listed. */
    public long rounding() {
        return 1L << shift;
    }

    public long get(int node, int depth) {
        return weight(words.get((long) node * wordsPerNode + depth / PER_WORD) >>> depth % PER_WORD * BITS);
    }

    /** Lowers the weights at so many depths to those of going on from it. */
    public void relax(int node, long reached, long[] byDepth, int depths) {
        long at = (long) node * wordsPerNode;
        for (int depth = 0; depth < depths; at++) {
            long word = words.get(at);
            for (int end = Math.min(depths, depth + PER_WORD); depth < end; depth++, word >>>= BITS)
                byDepth[depth] = Weights.min(byDepth[depth], reached + weight(word));
        }
    }

    private long weight(long word) {
        return (char) word == NO_PATH ? Metric.INFINITE : (long) (char) word << shift;
    }
}
