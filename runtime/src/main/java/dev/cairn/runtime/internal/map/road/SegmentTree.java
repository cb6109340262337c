package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Numbers;
import java.util.stream.IntStream;

/**
 * A packed R-tree over segments of road. Each box covers the next {@link #FAN_OUT} items of the level below, and the
 * levels follow each other from the lowest up, so the tree needs no pointers.
 */
public final class SegmentTree {
    public static final int FAN_OUT = 16;

    private final Numbers segments;
    private final Numbers boxes;

    /** Where each level's items begin. The segments are level 0, and the root is the last item. */
    private final int[] levels;

    public SegmentTree(IndexFile file, Section ofSegments, Section ofBoxes) {
        segments = file.numbers(ofSegments);
        levels = levels((int) segments.size());
        boxes = file.numbers(ofBoxes, 2 * (levels[levels.length - 1] - segments.size()));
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

    /** The first of the items that a box covers. */
    int firstIn(int box) {
        return levels[levelOf(box) - 1] + (box - levels[levelOf(box)]) * FAN_OUT;
    }

    int countIn(int box) {
        return Math.min(FAN_OUT, levels[levelOf(box)] - firstIn(box));
    }

    private int levelOf(int box) {
        int level = 1;
        while (box >= levels[level + 1]) level++;
        return level;
    }

    /**
     * Copies two points for each of {@link #FAN_OUT} items at most, which are neighbours in a level: the ends of a segment,
     * or the least and the greatest corner of a box.
     */
    void copyPoints(Roads roads, int first, int count, long[] into) {
        if (!isSegment(first)) {
            boxes.copy(2 * (first - segments.size()), 2 * count, into);
            return;
        }
        segments.copy(first, count, into);
        for (int i = count - 1; i >= 0; i--) {
            into[2 * i + 1] = into[i] + 1;
            into[2 * i] = into[i];
        }
        roads.lookUpPoints(into, 0, 2 * count);
    }
}
