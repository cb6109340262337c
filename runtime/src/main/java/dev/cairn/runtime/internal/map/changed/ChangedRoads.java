package dev.cairn.runtime.internal.map.changed;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.SegmentTimes;
import dev.cairn.runtime.internal.map.road.Stretches;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.agrona.collections.Int2IntHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Roads on which some segments take other times. Each change also reweighs the arcs of its road in a
 * {@link ChangedGraph}, so a query on changed roads is a query on that graph.
 */
public final class ChangedRoads implements ChangedMap {
    private static final int UNCHANGED = -1;

    private final IndexFile file;
    private final SegmentTimes builtTimes;

    /** The milliseconds of each changed {@linkplain Stretches segment}, or 0 if it is closed. */
    private final Int2IntHashMap times = new Int2IntHashMap(UNCHANGED);

    private final Roads roads;
    private final Stretches stretches;
    private final @Nullable ChangedGraph graph;

    /** The graph must have no changes that these roads will not. The builder gives none, as it weighs all arcs anew. */
    public ChangedRoads(IndexFile file, @Nullable ChangedGraph graph) {
        this.file = file;
        this.graph = graph;
        builtTimes = SegmentTimes.in(file);

        roads = new Roads(file, this::millis);
        stretches = new Stretches(file, roads);
    }

    private long millis(int segment) {
        int changed = times.get(segment);
        return changed == UNCHANGED ? builtTimes.of(segment) : changed;
    }

    public Roads roads() {
        return roads;
    }

    public ChangedGraph graph() {
        return requireNonNull(graph);
    }

    /** The segments whose times differ from the file's. */
    public BitSet changedSegments() {
        BitSet segments = new BitSet();
        times.forEachInt((segment, millis) -> segments.set(segment));
        return segments;
    }

    @Override
    public void setWeight(long from, long to, @Nullable BigDecimal weight) {
        if (weight != null) throw new UnsupportedOperationException("the index holds roads; change their speeds");
        setSpeed(from, to, 0);
    }

    @Override
    public void setSpeed(long from, long to, double kmh) {
        Stretches.requireSpeed(kmh);
        change(from, to, segment -> {
            int point = segment / 2;
            return Stretches.millis(Globe.metres(roads.point(point), roads.point(point + 1)), kmh);
        });
    }

    @Override
    public void reset(long from, long to) {
        change(from, to, segment -> (int) builtTimes.of(segment));
    }

    private void change(long from, long to, IntUnaryOperator millisOfSegment) {
        int[] segments = stretches.between(from, to);
        for (int segment : segments) {
            int millis = millisOfSegment.applyAsInt(segment);
            if (millis == builtTimes.of(segment)) times.remove(segment);
            else times.put(segment, millis);
        }
        if (graph == null) return;
        IntStream.of(segments)
                .map(segment -> 2 * roads.roadAt(segment / 2) + segment % 2)
                .distinct()
                .forEach(this::reweigh);
    }

    /**
     * A directed road is an arc from each node of its junction that may turn into it, unless one beside it is quicker.
     */
    private void reweigh(int directed) {
        int junction = roads.tail(directed);
        for (int node = junction; roads.isOf(node, junction); node++) {
            int head = roads.head(node, directed);
            if (head < 0) continue;
            double millis = roads.millisOf(roads.quickestDirectedRoad(node, head));
            graph().set(
                            node,
                            head,
                            Double.isInfinite(millis) ? Arcs.CLOSED : Math.min(Metric.LONGEST_ROAD, (long) millis));
        }
    }

    @Override
    public int size() {
        return times.size();
    }

    @Override
    public ChangedRoads copy() {
        ChangedRoads copy = new ChangedRoads(file, graph().copy());
        times.forEachInt(copy.times::put);
        return copy;
    }

    @Override
    public void addAll(ChangedMap other) {
        if (graph != null) graph.addAll(((ChangedRoads) other).graph());
        ((ChangedRoads) other).times.forEachInt(times::put);
    }
}
