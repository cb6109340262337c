package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A packed R-tree over segments of road. Each box covers the next {@link #FAN_OUT} items of the level below, and the
 * levels follow each other from the lowest up, so the tree needs no pointers.
 */
public final class SegmentTree {
    public static final int FAN_OUT = 16;

    private final Column segments;
    private final Column boxes;

    /** Where each level's items begin. The segments are level 0, and the root is the last item. */
    private final int[] levels;

    public SegmentTree(IndexFile file, Section ofSegments, Section ofBoxes) {
        segments = file.column(ofSegments);
        levels = levels((int) segments.size());
        boxes = file.column(ofBoxes, 2 * (levels[levels.length - 1] - segments.size()));
    }

    /** The first item of each level, and then the number of items. */
    public static int[] levels(int segments) {
        IntStream.Builder starts = IntStream.builder().add(0).add(segments);
        for (int size = segments, total = segments; size > 1; ) {
            size = (size + FAN_OUT - 1) / FAN_OUT;
            starts.add(total += size);
        }
        return starts.build().toArray();
    }

    /** Negative if the tree is empty. */
    int root() {
        return levels[levels.length - 1] - 1;
    }

    boolean isSegment(int item) {
        return item < segments.size();
    }

    int firstPoint(int segment) {
        return segments.getInt(segment);
    }

    long leastCorner(int box) {
        return boxes.get(2 * (box - segments.size()));
    }

    long greatestCorner(int box) {
        return boxes.get(2 * (box - segments.size()) + 1);
    }

    void forEachIn(int box, IntConsumer visitor) {
        int level = 1;
        while (box >= levels[level + 1]) level++;
        int first = levels[level - 1] + (box - levels[level]) * FAN_OUT;
        for (int item = first; item < Math.min(first + FAN_OUT, levels[level]); item++) visitor.accept(item);
    }
}
