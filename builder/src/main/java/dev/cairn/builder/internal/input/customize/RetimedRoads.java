package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.roads.CachedSections;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.map.road.PairedTimes;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.SegmentTimes;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Writes the roads of an index to a new file, with other times for some segments. All else is copied as it stands.
 *
 * @param timed the roads with their new times
 */
record RetimedRoads(IndexFile index, Roads timed, BitSet changed) {
    /** What no speed changes. A file of release 0.1 lacks some, and gets none. */
    private static final List<Section> KEPT = List.of(
            Section.ROAD_OFFSETS,
            Section.ROAD_POINTS,
            Section.ROAD_POINT_IDS,
            Section.ROAD_POINTS_BY_ID,
            Section.ROAD_STREETS,
            Section.ROAD_SIGNS,
            Section.STREET_OFFSETS,
            Section.STREET_TEXT,
            Section.ROAD_HEADS,
            Section.JUNCTIONS,
            Section.EXIT_OFFSETS,
            Section.EXITS,
            Section.EXIT_HEADS,
            Section.EXIT_TIMES);

    /** What only a segment that closes or opens can change. */
    private static final List<Section> SNAP_INDEX = List.of(
            Section.SNAP_SEGMENTS,
            Section.SNAP_BOXES,
            Section.SNAP_BOX_CLASSES,
            Section.ISLAND_SEGMENTS,
            Section.ISLAND_BOXES,
            Section.ISLAND_BOX_CLASSES);

    void write(IndexWriter file) throws IOException {
        copy(KEPT, file);
        file.count("roads", timed.count());
        SegmentTimes before = SegmentTimes.in(new CachedSections(index));
        SegmentTimes now = segment -> changed.get(segment) ? timed.time(segment) : before.of(segment);
        IntToLongFunction anew = point -> PairedTimes.element(now.of(2 * point), now.of(2 * point + 1));
        Numbers kept =
                index.has(Section.SEGMENT_TIMES) ? new CachedSections(index).numbers(Section.SEGMENT_TIMES) : null;
        file.pack(
                Section.SEGMENT_TIMES,
                timed.points(),
                point -> kept == null || changed.get(2 * point) || changed.get(2 * point + 1)
                        ? anew.applyAsLong(point)
                        : kept.get(point));
        SegmentTimes asBuilt = SegmentTimes.asBuilt(index);
        int[] closed = mayBeClosed()
                .filter(segment -> now.of(segment) == 0 && asBuilt.of(segment) != 0)
                .toArray();
        file.set(Parameter.CLOSED_SEGMENTS, closed.length);
        if (closed.length > 0) file.write(Section.SEGMENTS_CLOSED, closed);
        if (kept != null && changed.stream().noneMatch(segment -> now.of(segment) == 0 || before.of(segment) == 0))
            copy(SNAP_INDEX, file);
    }

    private void copy(List<Section> sections, IndexWriter file) throws IOException {
        for (Section section : sections) {
            if (index.has(section)) file.copy(section, index);
        }
    }

    /** In rising order. A file of an earlier release does not list those that it has closed. */
    private IntStream mayBeClosed() {
        if (!index.has(Section.SEGMENT_TIMES)) return IntStream.range(0, 2 * timed.points());
        int[] listed = index.has(Section.SEGMENTS_CLOSED)
                ? index.numbers(Section.SEGMENTS_CLOSED).toInts()
                : new int[0];
        return IntStream.concat(IntStream.of(listed), changed.stream()).sorted().distinct();
    }
}
