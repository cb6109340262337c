package dev.cairn.runtime.internal.map.road;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Numbers;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A packed R-tree over segments of road. Each box covers the next {@link #FAN_OUT} items of the level below, and the
 * levels follow each other from the lowest up, so the tree needs no pointers.
 */
public final class SegmentTree {
    public static final int FAN_OUT = 16;

    private final Numbers segments;
    private final Numbers boxes;
    private final @Nullable Numbers classes;

    /** Where each level's items begin. The segments are level 0, and the root is the last item. */
    private final int[] levels;

    /** The sections that hold one. */
    public record Layout(Section segments, Section boxes, Section classes) {
        public static final Layout MAINLAND =
                new Layout(Section.SNAP_SEGMENTS, Section.SNAP_BOXES, Section.SNAP_BOX_CLASSES);
        public static final Layout ISLANDS =
                new Layout(Section.ISLAND_SEGMENTS, Section.ISLAND_BOXES, Section.ISLAND_BOX_CLASSES);
    }

    public SegmentTree(IndexFile file, Layout layout) {
        segments = file.numbers(layout.segments());
        levels = levels((int) segments.size());
        long count = levels[levels.length - 1] - segments.size();
        boxes = file.numbers(layout.boxes(), 2 * count);
        classes = file.has(layout.classes()) ? file.numbers(layout.classes(), count) : null;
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

    boolean hasClasses() {
        return classes != null;
    }

    /** The {@link RoadClasses} in a box. */
    int classesIn(int box) {
        return requireNonNull(classes).getInt(box - segments.size());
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
