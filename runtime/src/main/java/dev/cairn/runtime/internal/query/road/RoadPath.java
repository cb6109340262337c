package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.map.road.EdgeMetres;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import java.util.Arrays;
import java.util.Objects;
import org.agrona.collections.IntArrayList;

/**
 * A route on roads: a line of points with the time to each, and the <em>parts</em> that it falls into at junctions,
 * each along one directed road. It belongs to the caller's route, and keeps its arrays between queries: 28 bytes a
 * point.
 */
public final class RoadPath {
    /** The node of a part that begins at the start. */
    public static final int NO_NODE = -1;

    private long[] points = new long[64];
    private double[] positions = new double[64];
    private double[] millis = new double[64];
    private int size;

    /** For each point that was planned, the segment that leads to it. */
    private int[] segments = new int[64];

    private double metres = EdgeMetres.UNKNOWN;

    private final IntArrayList directedRoads = new IntArrayList();
    private final IntArrayList nodes = new IntArrayList();
    private final IntArrayList firstPoints = new IntArrayList();

    public void clear() {
        size = 0;
        directedRoads.clear();
        nodes.clear();
        firstPoints.clear();
    }

    void start(Roads roads, double position) {
        add(roads, position, 0);
    }

    /** Goes along a directed road from one position to another, having come by a node. */
    void follow(Roads roads, int node, int directed, double from, double to) {
        if (from == to) return;
        beginPart(node, directed);
        for (double at = from, next; at != to; at = next) {
            next = Roads.next(at, to);
            long whole = roads.time(2 * (int) (from < to ? at : next) + directed % 2);
            add(roads, next, millis[size - 1] + whole * Math.abs(next - at));
        }
    }

    /** Notes all of a directed road, whose points and times {@link #readPlanned} then fills in. */
    void plan(Roads roads, int node, int directed) {
        int back = directed & 1;
        int point = roads.start(directed);
        int count = (roads.start(directed ^ 1) - point) * (1 - 2 * back);
        if (count <= 0 || count > roads.points()) throw FormatException.damaged("a road has no proper length");
        beginPart(node, directed);
        makeRoom(count);
        for (int i = 0; i < count; i++) segments[size + i] = 2 * (point + i * (1 - 2 * back)) - back;
        size += count;
    }

    /**
     * Reads what was planned from a point on. A road has only three points or so, and a loop for each would spend its time on
     * mispredicted ends and on waiting for memory. Loops over all of them take about a tenth less.
     */
    void readPlanned(Roads roads, int first) {
        // The array of the points holds the times for a moment.
        roads.times().lookUp(segments, points, first, size);
        for (int i = first; i < size; i++) {
            millis[i] = millis[i - 1] + (double) points[i];
            points[i] = (segments[i] >> 1) + 1L - (segments[i] & 1);
            positions[i] = (double) points[i];
        }
        roads.lookUpPoints(points, first, size);
    }

    /** Makes a line even of a route that goes nowhere. The metres may be {@link EdgeMetres#UNKNOWN}. */
    void finish(Roads roads, RoadPosition start, double total, double totalMetres) {
        metres = totalMetres;
        if (size == 1) {
            beginPart(NO_NODE, 2 * start.road() + (start.allows(0) ? 0 : 1));
            add(roads, start.position(), 0);
        }
        millis[size - 1] = total;
    }

    private void beginPart(int node, int directed) {
        nodes.addInt(directedRoads.isEmpty() ? NO_NODE : node);
        directedRoads.addInt(directed);
        firstPoints.addInt(size - 1);
    }

    private void add(Roads roads, double position, double time) {
        makeRoom(1);
        points[size] = roads.point(position);
        positions[size] = position;
        millis[size++] = time;
    }

    /** The array that is tested grows last, so the caller's route can be used again after running out of memory here. */
    private void makeRoom(int more) {
        if (more <= points.length - size) return;
        int length = Math.addExact(points.length, Math.max(points.length, more));
        segments = Arrays.copyOf(segments, length);
        positions = Arrays.copyOf(positions, length);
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

    /** Measuring a long line takes about as long as finding it, so the search's own sum counts where it has one. */
    public double metres() {
        if (!Double.isNaN(metres)) return metres;
        double sum = 0;
        for (int i = 1; i < size; i++) sum += Globe.metres(points[i - 1], points[i]);
        return sum;
    }

    /** For each point the one of the roads that it is. For an end inside a segment, that segment's outer point. */
    public int[] roadPoints(Roads roads) {
        int[] numbers = new int[size];
        for (int part = 0; part < parts(); part++) {
            int step = directedRoad(part) % 2 == 0 ? 1 : -1;
            int end = part + 1 < parts() ? firstPoint(part + 1) : size - 1;
            for (int i = firstPoint(part) + 1; i <= end; i++) {
                numbers[i] = (int) (step > 0 ? Math.ceil(positions[i]) : positions[i]);
                if (numbers[i] == roads.start(directedRoad(part))) numbers[i] += step;
                if (i == 1) numbers[0] = numbers[1] - step;
            }
        }
        return numbers;
    }

    public int parts() {
        return directedRoads.size();
    }

    public int directedRoad(int part) {
        return directedRoads.getInt(part);
    }

    public int node(int part) {
        return nodes.getInt(part);
    }

    public int firstPoint(int part) {
        return firstPoints.getInt(part);
    }
}
