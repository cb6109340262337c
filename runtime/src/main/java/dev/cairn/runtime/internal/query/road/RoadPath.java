package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.collect.Indexed;
import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.map.road.EdgeMetres;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.Stretches;
import java.util.Arrays;
import java.util.Objects;

/**
 * A route on roads: a line of points with the time to each, and the <em>parts</em> that it falls into at junctions,
 * each along one directed road. It belongs to the caller's route, and keeps its arrays between queries: 20 bytes a
 * point.
 */
public final class RoadPath {
    /** The node of a part that begins at the start. */
    public static final int NO_NODE = -1;

    /** A road's segments are noted this many at a time, because a loop that ends at any count mispredicts. */
    private static final int AT_ONCE = 4;

    private static final int NODE = 0;
    private static final int DIRECTED_ROAD = NODE + 1;
    private static final int FIRST_POINT = DIRECTED_ROAD + 1;
    private static final int TURN_MILLIS = FIRST_POINT + 1;
    private static final int INTS_PER_PART = TURN_MILLIS + 1;

    private long[] points = new long[64];
    private double[] millis = new double[64];

    /** For each point but the first, the {@linkplain Stretches segment} that leads to it. */
    private int[] segments = new int[64];

    private int size;
    private int[] parts = new int[16 * INTS_PER_PART];
    private int partCount;
    private double metres = EdgeMetres.UNKNOWN;

    public void clear() {
        size = 0;
        partCount = 0;
    }

    void start(Roads roads, double position) {
        add(roads.point(position), 0, 0);
    }

    /** Goes along a directed road from one position to another, having come by a node. */
    void follow(Roads roads, int node, int directed, double from, double to) {
        if (from == to) return;
        int turn = node == NO_NODE ? 0 : roads.turnMillis(node, directed);
        beginPart(node, directed, turn);
        for (double at = from, next; at != to; at = next, turn = 0) {
            next = Roads.next(at, to);
            int segment = 2 * (int) (from < to ? at : next) + directed % 2;
            add(roads.point(next), segment, millis[size - 1] + turn + roads.time(segment) * Math.abs(next - at));
        }
    }

    /** Notes all of a directed road, whose points and times {@link #readPlanned} then fills in. */
    void plan(Roads roads, int node, int directed) {
        int back = directed & 1;
        int first = roads.start(directed & ~1);
        int count = roads.start(directed | 1) - first;
        if (count <= 0 || count > roads.points()) throw FormatException.damaged("a road has no proper length");
        beginPart(node, directed, roads.turnMillis(node, directed));
        makeRoom(count + AT_ONCE);
        int[] segments = this.segments;
        int segment = 2 * (first + back * (count - 1)) + back;
        int step = 2 - 4 * back;
        int at = size;
        size += count;
        do {
            for (int i = 0; i < AT_ONCE; i++, segment += step) segments[at + i] = segment;
            at += AT_ONCE;
        } while (at < size);
    }

    /**
     * Reads what was planned from a point on. A road has only three points or so, and a loop for each would spend its time on
     * mispredicted ends and on waiting for memory. Loops over all of them take about a tenth less.
     */
    void readPlanned(Roads roads, int first) {
        // The array of the points holds the times for a moment.
        roads.times().lookUp(segments, points, first, size);
        for (int part = partCount - 1; roads.turnsTakeTime() && part >= 0 && firstPoint(part) >= first - 1; part--)
            points[firstPoint(part) + 1] += ofPart(part, TURN_MILLIS);
        double sum = millis[first - 1];
        for (int i = first; i < size; i++) {
            millis[i] = sum += (double) points[i];
            points[i] = pointAfter(segments[i]);
        }
        roads.lookUpPoints(points, first, size);
    }

    private static int pointAfter(int segment) {
        return (segment >> 1) + 1 - (segment & 1);
    }

    /** Makes a line even of a route that goes nowhere. The metres may be {@link EdgeMetres#UNKNOWN}. */
    void finish(Roads roads, RoadPosition start, double total, double totalMetres) {
        metres = totalMetres;
        if (size == 1) {
            int back = start.allows(0) ? 0 : 1;
            beginPart(NO_NODE, 2 * start.road() + back, 0);
            int arriving = back == 0
                    ? Math.max(roads.start(2 * start.road()), (int) Math.ceil(start.position()) - 1)
                    : roads.pointBefore(start);
            add(points[0], 2 * arriving + back, 0);
        }
        millis[size - 1] = total;
    }

    private void beginPart(int node, int directed, int turnMillis) {
        int at = partCount * INTS_PER_PART;
        if (at == parts.length) parts = Arrays.copyOf(parts, Math.multiplyExact(2, at));
        parts[at + NODE] = at == 0 ? NO_NODE : node;
        parts[at + DIRECTED_ROAD] = directed;
        parts[at + FIRST_POINT] = size - 1;
        parts[at + TURN_MILLIS] = turnMillis;
        partCount++;
    }

    private void add(long point, int segment, double time) {
        makeRoom(1);
        points[size] = point;
        segments[size] = segment;
        millis[size++] = time;
    }

    /** The array that is tested grows last, so the caller's route can be used again after running out of memory here. */
    private void makeRoom(int more) {
        if (more <= points.length - size) return;
        int length = Math.addExact(points.length, Math.max(points.length, more));
        segments = Arrays.copyOf(segments, length);
        millis = Arrays.copyOf(millis, length);
        points = Arrays.copyOf(points, length);
    }

    public int size() {
        return size;
    }

    public long point(int i) {
        return points[Objects.checkIndex(i, size)];
    }

    /** The time from the start to a point. */
    public double millis(int i) {
        return millis[Objects.checkIndex(i, size)];
    }

    /** The time of the whole route. */
    public double millis() {
        return millis(size - 1);
    }

    /** The time along a part, with that of turning into it. */
    public double millisOfPart(int part) {
        return millis(part + 1 < partCount ? firstPoint(part + 1) : size - 1) - millis(firstPoint(part));
    }

    /** A position that a route passes, facing its way, and when it does. */
    public record Moment(RoadPosition position, double millis) {}

    /** Where the route is at a time from 0 up, given where it ends. During a turn, it is the moment that the turn ends. */
    public Moment at(Roads roads, double time, RoadPosition end) {
        if (time >= millis()) return new Moment(end, millis());
        int found = Arrays.binarySearch(millis, 1, size - 1, time);
        int next = found >= 0 ? found : ~found;
        int segment = segments[next];
        boolean isForward = segment % 2 == 0;
        double reached = next == size - 1 ? end.position() : pointAfter(segment);
        double ahead =
                Math.min(Math.abs(reached - pointAfter(segment ^ 1)), (millis[next] - time) / roads.time(segment));
        return new Moment(
                new RoadPosition(
                        roads.roadAt(segment / 2),
                        reached + (isForward ? -ahead : ahead),
                        isForward ? RoadPosition.FORWARD : RoadPosition.BACKWARD),
                millis[next] - ahead * roads.time(segment));
    }

    /** The time of the turn at a point, which counts towards the next. */
    public int turnMillis(int i) {
        Indexed firstPoints = part -> firstPoint((int) part);
        long part = firstPoints.search(0, partCount, Objects.checkIndex(i, size));
        return part < 0 ? 0 : ofPart((int) part, TURN_MILLIS);
    }

    /** Measuring a long line takes about as long as finding it, so the search's own sum counts where it has one. */
    public double metres() {
        if (!Double.isNaN(metres)) return metres;
        double sum = 0;
        for (int i = 1; i < size; i++) sum += Globe.metres(points[i - 1], points[i]);
        return sum;
    }

    /** The one of the roads' points that a point of the line is. For an end inside a segment, that segment's outer point. */
    public int roadPoint(int i) {
        return pointAfter(Objects.checkIndex(i, size) == 0 ? segments[1] ^ 1 : segments[i]);
    }

    public int parts() {
        return partCount;
    }

    public int directedRoad(int part) {
        return ofPart(part, DIRECTED_ROAD);
    }

    public int node(int part) {
        return ofPart(part, NODE);
    }

    public int firstPoint(int part) {
        return ofPart(part, FIRST_POINT);
    }

    private int ofPart(int part, int field) {
        return parts[Objects.checkIndex(part, partCount) * INTS_PER_PART + field];
    }
}
