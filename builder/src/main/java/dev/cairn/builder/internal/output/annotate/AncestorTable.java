package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.offheap.SectionBytes;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.graph.AncestorWeights;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Writes the {@link AncestorWeights} of an undirected hierarchy. A node's row is the minimum over its edges of the
 * head's row plus the edge, so one pass from the top down finds them all, and keeps only the rows of the current node's
 * ancestors.
 */
public final class AncestorTable {
    private final Adjacency edges;
    private final int[] depths;
    private final int columns;

    /** By depth, the exact rows of the ancestors of the node at work. */
    private final long[][] rows;

    private AncestorTable(Adjacency edges, int[] depths, int columns) {
        this.edges = edges;
        this.depths = depths;
        this.columns = columns;
        rows = new long[IntStream.of(depths).max().orElse(0) + 1][columns];
    }

    /** It lists so many depths, which must fill whole words. For none, it writes nothing. */
    public static void write(Adjacency edges, int[] depths, int columns, IndexWriter file) throws IOException {
        if (columns > 0) new AncestorTable(edges, depths, columns).write(file);
    }

    private void write(IndexWriter file) throws IOException {
        int shift = shift();
        try (SectionBytes table =
                file.newSection((long) depths.length * columns / AncestorWeights.PER_WORD, Long.BYTES)) {
            for (int node = depths.length - 1; node >= 0; node--) {
                long[] row = row(node);
                for (int depth = 0; depth < columns; depth += AncestorWeights.PER_WORD) {
                    long word = 0;
                    for (int i = 0; i < AncestorWeights.PER_WORD; i++)
                        word |= Math.min(row[depth + i] >>> shift, AncestorWeights.NO_PATH) << i * AncestorWeights.BITS;
                    table.append(((long) node * columns + depth) / AncestorWeights.PER_WORD, word);
                }
            }
            file.write(Section.ANCESTOR_WEIGHTS, table);
        }
        file.set(Parameter.ANCESTOR_SHIFT, shift);
    }

    private int shift() {
        long heaviest = 0;
        for (int node = depths.length - 1; node >= 0; node--) {
            for (long weight : row(node)) heaviest = weight < Metric.INFINITE ? Math.max(heaviest, weight) : heaviest;
        }
        return Long.SIZE - Long.numberOfLeadingZeros(heaviest / AncestorWeights.NO_PATH);
    }

    /** Nodes must come from the last to the first. */
    private long[] row(int node) {
        long[] row = rows[depths[node]];
        Arrays.fill(row, Metric.INFINITE);
        if (depths[node] < columns) row[depths[node]] = 0;
        for (int edge = edges.first()[node]; edge < edges.first()[node + 1]; edge++) {
            int head = depths[edges.head()[edge]];
            long weight = edges.weight()[edge];
            long[] onward = rows[head];
            for (int depth = 0, end = Math.min(columns, head + 1); depth < end; depth++)
                row[depth] = Weights.min(row[depth], weight + onward[depth]);
        }
        return row;
    }
}
