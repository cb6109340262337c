package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Sections;
import dev.cairn.runtime.internal.file.memory.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The roads between junctions, with their shapes and times. Their points are numbered through, and a <em>position</em>
 * is a point's number plus a fraction of the segment that follows it. A <em>directed road</em> is one direction of a
 * road: twice the road, plus 1 if it runs against the order of the points.
 *
 * <p>Turn restrictions are in the graph, so that a plain shortest path obeys them. A junction has one node from which
 * every turn is allowed, followed by one for each way of arriving that rules out some turn, here or later. A node's
 * <em>exits</em> are the directed roads that it allows, each with the node where it arrives. Where turns take
 * time, each way of arriving has a node, and an exit has the time of turning into it.
 */
public final class Roads {
    public static final double MILLIS_PER_SECOND = 1000;

    private final Numbers offsets;

    private final Numbers points;
    private final SegmentTimes times;
    private final Numbers heads;
    private final Numbers junctions;
    private final Numbers exitOffsets;
    private final Numbers exits;
    private final @Nullable Numbers exitHeads;
    private final @Nullable Numbers exitTimes;

    public Roads(Sections file) {
        this(file, SegmentTimes.in(file));
    }

    /** The file's roads, with these milliseconds for the {@linkplain Stretches segments}. */
    public Roads(Sections file, SegmentTimes times) {
        this.times = times;
        offsets = file.numbers(Section.ROAD_OFFSETS);

        points = file.numbers(Section.ROAD_POINTS);
        heads = file.numbers(Section.ROAD_HEADS, 2 * (offsets.size() - 1));
        junctions = file.numbers(Section.JUNCTIONS);
        exitOffsets = file.numbers(Section.EXIT_OFFSETS, junctions.size() + 1);
        exits = file.numbers(Section.EXITS);
        exitHeads = file.has(Section.EXIT_HEADS) ? file.numbers(Section.EXIT_HEADS, exits.size()) : null;
        exitTimes = file.has(Section.EXIT_TIMES) ? file.numbers(Section.EXIT_TIMES, exits.size()) : null;
    }

    public int count() {
        return (int) offsets.size() - 1;
    }

    public int points() {
        return (int) points.size();
    }

    public int nodes() {
        return (int) junctions.size();
    }

    public int roadAt(int point) {
        long found = offsets.search(0, offsets.size(), point);
        return (int) (found >= 0 ? found : ~found - 1);
    }

    public long point(int number) {
        return points.get(number);
    }

    /** Replaces the numbers of points in a range of an array by the points. */
    public void lookUpPoints(long[] numbers, int from, int to) {
        points.lookUp(numbers, from, to);
    }

    /** Copies some points in a row to the start of an array. */
    public void copyPoints(int first, int count, long[] into) {
        points.copy(first, count, into);
    }

    public SegmentTimes times() {
        return times;
    }

    public long point(double position) {
        long before = points.get((long) position);
        double fraction = position - (long) position;
        if (fraction == 0) return before;
        long after = points.get((long) position + 1);
        return Globe.point(
                Globe.lon(before) + fraction * (Globe.lon(after) - Globe.lon(before)),
                Globe.lat(before) + fraction * (Globe.lat(after) - Globe.lat(before)));
    }

    /** The position where a directed road begins. That of {@code directedRoad ^ 1} is where it ends. */
    public int start(int directed) {
        return offsets.getInt(directed / 2 + directed % 2) - directed % 2;
    }

    public boolean isAtJunction(RoadPosition at) {
        return at.position() == start(2 * at.road()) || at.position() == start(2 * at.road() + 1);
    }

    /** The first point of the segment that a position is on. */
    public int pointBefore(RoadPosition at) {
        return Math.min((int) at.position(), start(2 * at.road() + 1) - 1);
    }

    /** The milliseconds of a {@linkplain Stretches segment}, or 0 if it is closed. */
    public long time(int segment) {
        return times.of(segment);
    }

    /** The time from one position of a road to another; infinite against a one-way street or over a closed segment. */
    public double millis(double from, double to) {
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        double millis = 0;
        for (int point = (int) low; low < high && point < high; point++) {
            long whole = time(2 * point + (from < to ? 0 : 1));
            if (whole == 0) return Double.POSITIVE_INFINITY;
            millis += whole * (Math.min(high, point + 1) - Math.max(low, point));
        }
        return millis;
    }

    /** The same for all of a directed road. The builder asks for every one, and whole segments need no fractions. */
    public double millisOf(int directed) {
        long millis = 0;
        for (int point = start(directed & ~1), last = start(directed | 1); point < last; point++) {
            long segment = time(2 * point + directed % 2);
            if (segment == 0) return Double.POSITIVE_INFINITY;
            millis += segment;
        }
        return (double) millis;
    }

    /** The next position from one towards another: a point, or that other. */
    public static double next(double from, double to) {
        return from < to ? Math.min(to, Math.floor(from) + 1) : Math.max(to, Math.ceil(from) - 1);
    }

    /** The distance from one position of a road to another. */
    public double metres(double from, double to) {
        double metres = 0;
        for (double at = from; at != to; at = next(at, to)) metres += Globe.metres(point(at), point(next(at, to)));
        return metres;
    }

    /** The same for a whole road, reading each point once. */
    public double metresOf(int road) {
        double metres = 0;
        int first = start(2 * road);
        long before = point(first);
        for (int number = first + 1, last = start(2 * road + 1); number <= last; number++) {
            long next = point(number);
            metres += Globe.metres(before, next);
            before = next;
        }
        return metres;
    }

    /** The node where a directed road arrives, for one who set out on it. */
    public int head(int directed) {
        return heads.getInt(directed);
    }

    /** The first node of a node's junction. */
    public int junction(int node) {
        return junctions.getInt(node);
    }

    /** The first node of the junction where a directed road begins. */
    public int tail(int directed) {
        return junction(head(directed ^ 1));
    }

    /** Whether a number is that of one of a junction's nodes. */
    public boolean isOf(int node, int junction) {
        return node < junctions.size() && junction(node) == junction;
    }

    /** A node's exits end where the next node's begin. */
    public int firstExit(int node) {
        return exitOffsets.getInt(node);
    }

    public int directedRoad(int exit) {
        return exits.getInt(exit);
    }

    public int headOfExit(int exit) {
        return exitHeads == null ? head(directedRoad(exit)) : exitHeads.getInt(exit);
    }

    public boolean turnsTakeTime() {
        return exitTimes != null;
    }

    /** The time of turning into an exit, traffic signals included. */
    public int turnMillis(int exit) {
        return exitTimes == null ? 0 : exitTimes.getInt(exit);
    }

    /** The same for a directed road that may be taken from a node. */
    public int turnMillis(int node, int directed) {
        return exitTimes == null ? 0 : exitTimes.getInt(exit(node, directed));
    }

    /** The time from an exit's node to its head. */
    public double millisOfExit(int exit) {
        return turnMillis(exit) + millisOf(directedRoad(exit));
    }

    /** A node's exit into a directed road, or -1 if that may not be taken from there. */
    public int exit(int node, int directed) {
        for (int exit = firstExit(node), end = firstExit(node + 1); exit < end; exit++) {
            if (directedRoad(exit) == directed) return exit;
        }
        return -1;
    }

    /** The node where a directed road arrives from a node, or -1 if it may not be taken from there. */
    public int head(int node, int directed) {
        int exit = exit(node, directed);
        return exit < 0 ? -1 : headOfExit(exit);
    }

    /** The exit that an arc of the graph stands for. */
    public int quickestExit(int from, int to) {
        int quickest = -1;
        for (int exit = firstExit(from), end = firstExit(from + 1); exit < end; exit++) {
            if (headOfExit(exit) == to && (quickest < 0 || millisOfExit(exit) < millisOfExit(quickest)))
                quickest = exit;
        }
        if (quickest < 0) throw FormatException.damaged("an arc has no road");
        return quickest;
    }

    public int quickestDirectedRoad(int from, int to) {
        return directedRoad(quickestExit(from, to));
    }
}
