package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Numbers;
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
                        1, Math.min(Integer.MAX_VALUE, Math.round(metres * MILLIS_PER_METRE_AT_ONE_KMH / kmh)));
    }

    public static void requireSpeed(double kmh) {
        if (!(kmh >= 0 && kmh <= FASTEST))
            throw new IllegalArgumentException("a speed must be from 0 to 1000 km/h, not " + kmh);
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
        for (int at = firstWithId(from); at < ids.size() && ids.get(pointsById.get(at)) == from; at++) {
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
                    "the index never had a road from node " + from + " to node " + to + " with no junction between");
        return segments.toIntArray();
    }

    /** Where the points with an id begin in their order by id. There is one for each time that a road passes that node. */
    private int firstWithId(long id) {
        int low = 0;
        for (int high = (int) ids.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (ids.get(pointsById.get(middle)) < id) low = middle + 1;
            else high = middle;
        }
        return low;
    }
}
