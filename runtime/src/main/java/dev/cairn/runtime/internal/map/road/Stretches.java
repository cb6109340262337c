package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds what a user means by the stretch of road between two OpenStreetMap nodes, by binary search over the points in
 * the order of their ids. The answer is a list of <em>segments</em>. A segment is the way from a point to the next or
 * back, and is numbered twice the point, plus 1 for back.
 */
public final class Stretches {
    private static final double FASTEST = 1000;
    private static final double MILLIS_PER_METRE_AT_ONE_KMH = 3600;

    private final Roads roads;
    private final Column ids;
    private final Column pointsById;
    private final Column builtOpen;

    public Stretches(IndexFile file, Roads roads) {
        this.roads = roads;
        ids = file.column(Section.ROAD_POINT_IDS);
        pointsById = file.column(Section.ROAD_POINTS_BY_ID, ids.size());
        builtOpen = file.column(Section.ROAD_BUILT_OPEN);
    }

    /** The segments from one point of a road to another. */
    public static IntStream segments(int from, int to) {
        return IntStream.range(Math.min(from, to), Math.max(from, to)).map(point -> 2 * point + (from < to ? 0 : 1));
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
        List<int[]> ways = points(from)
                .boxed()
                .flatMap(first -> points(to)
                        .filter(last -> last != first && roads.roadAt(first) == roads.roadAt(last))
                        .mapToObj(last -> segments(first, last).toArray()))
                .filter(way -> IntStream.of(way).allMatch(segment -> builtOpen.get(segment) != 0))
                .toList();
        int fewest = ways.stream()
                .mapToInt(way -> way.length)
                .min()
                .orElseThrow(() -> new IllegalArgumentException("the index never had a road from node " + from
                        + " to node " + to + " with no junction between"));
        return ways.stream()
                .filter(way -> way.length == fewest)
                .flatMapToInt(IntStream::of)
                .toArray();
    }

    /** The points with an id: one for each time that a road passes that node. */
    private IntStream points(long id) {
        int low = 0;
        for (int high = (int) ids.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (ids.get(pointsById.get(middle)) < id) low = middle + 1;
            else high = middle;
        }
        return IntStream.range(low, (int) ids.size()).map(pointsById::getInt).takeWhile(point -> ids.get(point) == id);
    }
}
