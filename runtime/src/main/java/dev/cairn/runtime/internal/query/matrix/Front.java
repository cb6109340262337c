package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.Arrays;

/**
 * The dense matrix of an {@link Elimination}: the weights of the lightest known paths from some vertices, its rows, to some
 * others, its columns. Each row and column has a bit for each of its finite entries, so a sparse one costs little.
 */
final class Front {
    private long[] weights = {};
    private long[] rowBits = {};
    private long[] columnBits = {};
    private int[] heads = {};
    private long[] onward = {};
    private int columns;
    private int rowWords;
    private int columnWords;

    /** Makes all entries infinite. */
    void reset(int rowCount, int columnCount) {
        columns = columnCount;
        rowWords = (columnCount + Long.SIZE - 1) / Long.SIZE;
        columnWords = (rowCount + Long.SIZE - 1) / Long.SIZE;
        weights = filled(weights, rowCount * columnCount, Metric.INFINITE);
        rowBits = filled(rowBits, rowCount * rowWords, 0);
        columnBits = filled(columnBits, columnCount * columnWords, 0);
        onward = filled(onward, columnCount, 0);
        if (heads.length < columnCount) heads = new int[columnCount];
    }

    private static long[] filled(long[] old, int length, long value) {
        long[] array = old.length < length ? new long[length] : old;
        Arrays.fill(array, 0, length, value);
        return array;
    }

    long weight(int row, int column) {
        return weights[row * columns + column];
    }

    void offer(int row, int column, long weight) {
        int at = row * columns + column;
        if (weight >= weights[at]) return;
        weights[at] = weight;
        rowBits[row * rowWords + (column >> 6)] |= 1L << column;
        columnBits[column * columnWords + (row >> 6)] |= 1L << row;
    }

    /** Joins each path into a vertex to each path out of it, and frees its row and its column, which have the same number. */
    void eliminate(int vertex) {
        int count = 0;
        for (int word = 0; word < rowWords; word++) {
            for (long bits = rowBits[vertex * rowWords + word]; bits != 0; bits &= bits - 1) {
                heads[count] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                onward[count] = remove(vertex, heads[count]);
                if (heads[count] != vertex) count++;
            }
        }
        for (int word = 0; word < columnWords; word++) {
            for (long bits = columnBits[vertex * columnWords + word]; bits != 0; bits &= bits - 1) {
                int tail = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                long before = remove(tail, vertex);
                for (int i = 0; i < count; i++) offer(tail, heads[i], before + onward[i]);
            }
        }
    }

    private long remove(int row, int column) {
        long weight = weight(row, column);
        weights[row * columns + column] = Metric.INFINITE;
        rowBits[row * rowWords + (column >> 6)] &= ~(1L << column);
        columnBits[column * columnWords + (row >> 6)] &= ~(1L << row);
        return weight;
    }
}
