package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.collect.Indexed;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.map.grid.Metric;
import java.util.NoSuchElementException;
import org.agrona.collections.IntArrayList;

/**
 * Finds what a user means by the stretch of road between two OpenStreetMap nodes, by binary search over the points in
 * the order of their ids. The answer is a list of <em>segments</em>. A segment is the way from a point to the next or
 * back, and is numbered twice the point, plus 1 for back.
 */
public final class Stretches {
    private static final double FASTEST = 1000;
    private static final double MILLIS_PER_METRE_AT_ONE_KMH = 3600;

    private final Roads roads;
    private final Numbers ids;
    private final Numbers pointsById;
    private final SegmentTimes asBuilt;

    public Stretches(IndexFile file, Roads roads) {
        this.roads = roads;
        ids = file.numbers(Section.ROAD_POINT_IDS);
        pointsById = file.numbers(Section.ROAD_POINTS_BY_ID, ids.size());
        asBuilt = SegmentTimes.asBuilt(file);
    }

    /** 0 stands for a closed segment, so an open one takes 1 at least. */
    public static int millis(double metres, double kmh) {
        return kmh == 0
                ? 0
                : (int) Math.max(
                        1, Math.min(Metric.LONGEST_ROAD, Math.round(metres * MILLIS_PER_METRE_AT_ONE_KMH / kmh)));
    }

    public static void requireSpeed(double kmh) {
        if (!(kmh >= 0 && kmh <= FASTEST))
            throw new IllegalArgumentException("a speed must be from 0 to 1000 km/h, not " + kmh);
    }

    /** The id of the node where a segment begins. */
    public long idBefore(int segment) {
        return ids.get(segment / 2 + segment % 2);
    }

    /**
     * The segments between two nodes of one road. The same two may also end a crescent, or the long way round a loop,
     * so only the ways with the fewest count.
     *
     * @throws IllegalArgumentException if there are none
     */
    public int[] between(long from, long to) {
        IntArrayList segments = new IntArrayList();
        int fewest = Integer.MAX_VALUE;
        Indexed sortedIds = at -> ids.get(pointsById.get(at));
        // A node is a point for each time that a road passes it.
        for (long at = sortedIds.lowerBound(0, ids.size(), from); at < ids.size() && sortedIds.get(at) == from; at++) {
            int first = pointsById.getInt(at);
            int road = roads.roadAt(first);
            for (int last = roads.start(2 * road), end = roads.start(2 * road + 1); last <= end; last++) {
                int count = Math.abs(last - first);
                int direction = first < last ? 0 : 1;
                // All segments of a directed road were open at the build, or none.
                if (count == 0
                        || count > fewest
                        || ids.get(last) != to
                        || asBuilt.of(2 * Math.min(first, last) + direction) == 0) continue;
                if (count < fewest) segments.clear();
                fewest = count;
                for (int i = 0; i < count; i++) segments.addInt(2 * (Math.min(first, last) + i) + direction);
            }
        }
        if (segments.isEmpty())
            throw new IllegalArgumentException(
                    "the index never had a road from node " + from + " to node " + to + " with no junction between",
                    new NoSuchElementException());
        return segments.toIntArray();
    }
}
