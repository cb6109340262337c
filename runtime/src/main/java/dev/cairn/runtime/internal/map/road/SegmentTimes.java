package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Sections;
import dev.cairn.runtime.internal.file.memory.Numbers;

/** The milliseconds of each {@linkplain Stretches segment}, or 0 where it is closed. */
public interface SegmentTimes {
    long of(int segment);

    /** Writes those of a range of segments to the same range of another array. */
    default void lookUp(int[] segments, long[] into, int from, int to) {
        for (int i = from; i < to; i++) into[i] = of(segments[i]);
    }

    /** Those of a file. One of an earlier release has an element for each segment. */
    static SegmentTimes in(Sections file) {
        long points = file.numbers(Section.ROAD_POINTS).size();
        return file.has(Section.SEGMENT_TIMES)
                ? new PairedTimes(file.numbers(Section.SEGMENT_TIMES, points))
                : file.numbers(Section.ROAD_TIMES, 2 * points)::get;
    }

    /** Something that is 0 for just the segments that were closed at the first build, which no change can open. */
    static SegmentTimes asBuilt(Sections file) {
        if (file.has(Section.ROAD_BUILT_OPEN)) return file.numbers(Section.ROAD_BUILT_OPEN)::get;
        SegmentTimes now = in(file);
        if (!file.has(Section.SEGMENTS_CLOSED)) return now;
        Numbers closed = file.numbers(Section.SEGMENTS_CLOSED);
        return segment -> now.of(segment) != 0 || closed.search(0, closed.size(), segment) >= 0 ? 1 : 0;
    }
}
