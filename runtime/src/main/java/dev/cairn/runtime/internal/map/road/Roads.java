package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/**
 * The roads between junctions. Their points are numbered through, and a <em>position</em> is a point's number plus a
 * fraction of the segment that follows it. A <em>lane</em> is one direction of a road: twice the road, plus 1 if it
 * runs against the order of the points.
 *
 * <p>A junction is one node, followed by one for each lane that arrives under a turn restriction.
 */
public final class Roads {
    public static final double MILLIS_PER_SECOND = 1000;

    private final Column offsets;
    private final IntUnaryOperator firstPoints;
    private final Column points;
    private final IntToLongFunction times;
    private final Column heads;
    private final Column junctions;
    private final Column exitOffsets;
    private final Column exits;

    public Roads(IndexFile file) {
        this(
                file,
                file.column(
                        Section.ROAD_TIMES, 2 * file.column(Section.ROAD_POINTS).size())::get);
    }

    /** The file's roads, with these milliseconds for the {@linkplain Stretches segments}. */
    public Roads(IndexFile file, IntToLongFunction times) {
        this.times = times;
        offsets = file.column(Section.ROAD_OFFSETS);
        firstPoints = offsets::getInt;
        points = file.column(Section.ROAD_POINTS);

        heads = file.column(Section.ROAD_HEADS, 2 * (offsets.size() - 1));
        junctions = file.column(Section.JUNCTIONS);
        exitOffsets = file.column(Section.EXIT_OFFSETS, junctions.size() + 1);
        exits = file.column(Section.EXITS);
    }

    public int roadAt(int point) {
        long found = offsets.search(0, offsets.size(), point);
        return (int) (found >= 0 ? found : ~found - 1);
    }

    public long point(double position) {
        long before = points.get((long) position);
        double fraction = position % 1;
        if (fraction == 0) return before;
        long after = points.get((long) position + 1);
        return Globe.point(
                Globe.lon(before) + fraction * (Globe.lon(after) - Globe.lon(before)),
                Globe.lat(before) + fraction * (Globe.lat(after) - Globe.lat(before)));
    }

    /** The position where a lane begins. That of {@code lane ^ 1} is where it ends. */
    public int start(int lane) {
        return start(lane, firstPoints);
    }

    /** The same, given each road's first point. */
    public static int start(int lane, IntUnaryOperator firstPoints) {
        return firstPoints.applyAsInt(lane / 2 + lane % 2) - lane % 2;
    }

    /** The time from one position of a road to another; infinite against a one-way street or over a closed segment. */
    public double millis(double from, double to) {
        double low = Math.min(from, to);
        double high = Math.max(from, to);
        double millis = 0;
        for (int segment = (int) low; low < high && segment < high; segment++) {
            long whole = times.applyAsLong(2 * segment + (from < to ? 0 : 1));
            if (whole == 0) return Double.POSITIVE_INFINITY;
            millis += whole * (Math.min(high, segment + 1) - Math.max(low, segment));
        }
        return millis;
    }

    /** The node where a lane arrives. */
    public int head(int lane) {
        return heads.getInt(lane);
    }

    /** The first node of a node's junction, from which every turn is allowed. */
    public int junction(int node) {
        return junctions.getInt(node);
    }

    public boolean hasNode(int node) {
        return node < junctions.size();
    }

    /** Whether a lane may be taken from a node. */
    public boolean hasExit(int node, int lane) {
        for (int exit = exitOffsets.getInt(node); exit < exitOffsets.getInt(node + 1); exit++) {
            if (exits.getInt(exit) == lane) return true;
        }
        return false;
    }

    /** The lane that an arc of the graph stands for. */
    public int quickestLane(int from, int to) {
        int quickest = -1;
        for (int exit = exitOffsets.getInt(from); exit < exitOffsets.getInt(from + 1); exit++) {
            int lane = exits.getInt(exit);
            if (head(lane) == to && (quickest < 0 || millisOf(lane) < millisOf(quickest))) quickest = lane;
        }
        if (quickest < 0) throw FormatException.damaged("an arc has no road");
        return quickest;
    }

    public double millisOf(int lane) {
        return millis(start(lane), start(lane ^ 1));
    }
}
