package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Sections;
import dev.cairn.runtime.internal.file.memory.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The classes of the roads in each item of a {@link SegmentTree}, as a set with a bit for each. A drawing from afar stops at boxes
 * that are smaller than a pixel, and this tells it which of them hold a motorway. It costs a byte for each 15 segments.
 */
public final class RoadClasses {
    /** All roads of a file that has no classes count as streets. */
    private static final int STREETS = 1 << 5;

    private final Roads roads;
    private final @Nullable Numbers signs;

    /** The road that was looked up last, by its first and last point, since neighbours in a tree mostly share theirs. */
    private int first;

    private int last;
    private int ofLast;

    /** It belongs to one thread. */
    public RoadClasses(Sections file, Roads roads) {
        this.roads = roads;
        signs = file.has(Section.ROAD_SIGNS) ? file.numbers(Section.ROAD_SIGNS) : null;
    }

    public int ofSegment(int firstPoint) {
        if (signs == null) return STREETS;
        if (firstPoint < first || firstPoint >= last) {
            int road = roads.roadAt(firstPoint);
            first = roads.start(2 * road);
            last = roads.start(2 * road + 1);
            ofLast = 1 << Streets.classIn(signs.getInt(road));
        }
        return ofLast;
    }

    int ofItem(SegmentTree tree, int item) {
        if (!tree.hasClasses()) return STREETS;
        return tree.isSegment(item) ? ofSegment(tree.firstPoint(item)) : tree.classesIn(item);
    }
}
