package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.offheap.LongStore;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.collect.BucketQueue;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.grid.Portals;
import dev.cairn.runtime.internal.query.search.bound.LandmarkBounds;
import dev.cairn.runtime.internal.query.search.bound.PackedFields;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Every cell's distances from the {@link Landmarks}, at 32 bytes a cell. They guide a search from cell to cell, which is
 * how a query under an overlay crosses terrain. Closed steps count as open, and portals lead both ways.
 *
 * @param landmarks as {@link Landmarks#write} returns them
 */
public record CellLandmarks(BaseGraph.OnGrid grid, List<int[]> landmarks) {
    /** Whether a query would use them. */
    public static boolean suit(BaseGraph corners) {
        CellGrid cells = corners.requireGrid().cells();
        return !cells.isUniform()
                && LandmarkBounds.suitEveryCell(corners.nodes(), cells.shape().cells());
    }

    public static long bytes(BaseGraph base) {
        return (long) base.requireGrid().cells().shape().cells() * LandmarkBounds.WORDS * Long.BYTES
                + IndexWriter.SECTION_OVERHEAD;
    }

    /** The file has the landmarks of the nodes already, and these are rounded alike. */
    public void write(IndexWriter file, Workers workers) throws IOException {
        GridShape shape = grid.cells().shape();
        int cells = shape.cells();
        int shift = (int) file.get(Parameter.LANDMARK_SHIFT);
        byte[] steps = new byte[cells];
        workers.forEach(
                cells, cell -> steps[cell] = (byte) grid.movement().steps(grid.cells(), shape.x(cell), shape.y(cell)));
        try (LongStore words = new LongStore(Math.multiplyExact(cells, LandmarkBounds.WORDS))) {
            workers.forEach(LandmarkBounds.WORDS, word -> {
                for (int field = 0; field < PackedFields.COUNT; field++) {
                    long[] distances = distancesFrom(landmarks.get(word * PackedFields.COUNT + field), steps);
                    for (int cell = 0; cell < cells; cell++) {
                        long at = (long) cell * LandmarkBounds.WORDS + word;
                        long rounded = distances[cell] < Metric.INFINITE
                                ? Math.min(LandmarkBounds.FARTHEST, distances[cell] >>> shift)
                                : 0;
                        words.set(at, (field == 0 ? 0 : words.get(at)) | rounded << field * PackedFields.BITS);
                    }
                }
            });
            file.write(Section.CELL_LANDMARKS, (int) words.size(), words::get);
        }
    }

    /** Dijkstra's algorithm, with buckets no wider than the lightest step. It needs no list of arcs, which would take 100 bytes a cell. */
    private long[] distancesFrom(int[] sources, byte[] steps) {
        CellGrid cells = grid.cells();
        Metric metric = grid.freespace().metric();
        long[] distances = new long[steps.length];
        Arrays.fill(distances, Metric.INFINITE);
        BucketQueue queue = new BucketQueue();
        queue.clear(2 * metric.straight());
        for (int source : sources) {
            distances[source] = 0;
            queue.push(0, source);
        }
        while (queue.advance()) {
            for (int i = 0, count = queue.drain(); i < count; i++) {
                int cell = queue.drained(i);
                if (distances[cell] < queue.floor()) continue;
                if (cells.portals().isEnd(cell)) jump(cell, distances, queue);
                for (int left = steps[cell] & 0xFF; left != 0; left &= left - 1) {
                    int direction = Integer.numberOfTrailingZeros(left);
                    int next = cell + cells.shape().stride(direction);
                    long distance = distances[cell] + metric.step(direction) * (cells.cost(cell) + cells.cost(next));
                    if (distance < distances[next]) queue.push(distances[next] = distance, next);
                }
            }
        }
        return distances;
    }

    /** Follows the portals that leave a cell and those that arrive there, as a landmark knows no direction. */
    private void jump(int cell, long[] distances, BucketQueue queue) {
        Portals portals = grid.cells().portals();
        for (int entry = portals.first(cell, true); entry < portals.afterLast(cell, false); entry++) {
            int next = portals.otherEnd(entry);
            long distance = distances[cell]
                    + Portals.weight(portals.length(entry), grid.freespace().metric());
            if (grid.cells().isOpen(next) && distance < distances[next]) queue.push(distances[next] = distance, next);
        }
    }
}
