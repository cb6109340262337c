package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.Stretches;
import java.util.Collections;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.agrona.collections.Int2IntHashMap;

/** Roads with other speeds, and the {@link #graph} that follows from them. */
public final class ChangedRoads implements Changed {
    private static final int UNCHANGED = -1;

    private final IndexFile file;
    private final Column builtTimes;
    private final Column ids;
    private final Column pointsById;

    /** The milliseconds of each changed {@linkplain Stretches segment}, or 0 if it is closed. */
    private final Int2IntHashMap times = new Int2IntHashMap(UNCHANGED);

    private final Roads roads;
    private final Stretches stretches;
    private final ChangedGraph graph;

    /** The graph must have no changes that these roads will not. */
    public ChangedRoads(IndexFile file, ChangedGraph graph) {
        this.file = file;
        this.graph = graph;
        builtTimes = file.column(Section.ROAD_TIMES);
        ids = file.column(Section.ROAD_POINT_IDS);
        pointsById = file.column(Section.ROAD_POINTS_BY_ID, ids.size());
        roads = new Roads(file, segment -> times.getOrDefault(segment, builtTimes.getInt(segment)));
        Column builtOpen = file.column(Section.ROAD_BUILT_OPEN);
        stretches = new Stretches(this::points, roads::roadAt, segment -> builtOpen.get(segment) != 0);
    }

    public Roads roads() {
        return roads;
    }

    public ChangedGraph graph() {
        return graph;
    }

    /** Each changed segment with its milliseconds. */
    public Map<Integer, Integer> given() {
        return Collections.unmodifiableMap(times);
    }

    private IntStream points(long id) {
        int low = 0;
        for (int high = (int) ids.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (ids.get(pointsById.get(middle)) < id) low = middle + 1;
            else high = middle;
        }
        return IntStream.range(low, (int) ids.size()).map(pointsById::getInt).takeWhile(point -> ids.get(point) == id);
    }

    public void setSpeed(long from, long to, double kmh) {
        Stretches.requireSpeed(kmh);
        change(from, to, segment -> {
            int point = segment / 2;
            return Stretches.millis(Globe.metres(roads.point(point), roads.point(point + 1)), kmh);
        });
    }

    @Override
    public void reset(long from, long to) {
        change(from, to, builtTimes::getInt);
    }

    private void change(long from, long to, IntUnaryOperator millisOfSegment) {
        int[] segments = stretches.between(from, to);
        for (int segment : segments) {
            int millis = millisOfSegment.applyAsInt(segment);
            if (millis == builtTimes.getInt(segment)) times.remove(segment);
            else times.put(segment, millis);
        }
        IntStream.of(segments)
                .map(segment -> 2 * roads.roadAt(segment / 2) + segment % 2)
                .distinct()
                .forEach(this::reweigh);
    }

    /** A lane is an arc from each node of its junction that may turn into it, unless one beside it is quicker. */
    private void reweigh(int lane) {
        int junction = roads.tail(lane);
        for (int node = junction; roads.isOf(node, junction); node++) {
            int head = roads.head(node, lane);
            if (head < 0) continue;
            double millis = roads.millisOf(roads.quickestLane(node, head));
            graph.set(node, head, Double.isInfinite(millis) ? Arcs.CLOSED : (long) Math.min(Integer.MAX_VALUE, millis));
        }
    }

    @Override
    public int size() {
        return times.size();
    }

    @Override
    public ChangedRoads copy() {
        ChangedRoads copy = new ChangedRoads(file, graph.copy());
        times.forEachInt(copy.times::put);
        return copy;
    }
}
