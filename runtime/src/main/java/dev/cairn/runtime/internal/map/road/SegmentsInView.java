package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.map.graph.Plane;
import org.agrona.collections.LongArrayList;

/**
 * Goes through what a drawing of a rectangle shows of a {@link SegmentTree}, depth first. A box that is no larger than the
 * <em>grain</em> stands for all that is in it, so the work follows the drawing's pixels and not the map. It serves one call.
 */
public final class SegmentsInView {
    private final Roads roads;
    private final SegmentTree tree;
    private final long low;
    private final long high;
    private final double grain;
    private final RoadClasses classes;
    private final int wanted;
    private final long[] points = new long[2 * SegmentTree.FAN_OUT];

    /** For each item that touches the rectangle and is still to come: its two points, and its number. */
    private final LongArrayList waiting = new LongArrayList();

    private long from;
    private long to;

    /** The rectangle is given by its least and its greatest corner, and the grain in their units. It shows the wanted {@link RoadClasses} alone. */
    public SegmentsInView(
            Roads roads, SegmentTree tree, long low, long high, double grain, RoadClasses classes, int wanted) {
        this.classes = classes;
        this.wanted = wanted;
        this.roads = roads;
        this.tree = tree;
        this.low = low;
        this.high = high;
        this.grain = grain;
        if (tree.root() >= 0) offer(tree.root(), 1, false);
    }

    /** Moves to the next segment or small box, and returns whether there is one. */
    public boolean advance() {
        while (!waiting.isEmpty()) {
            int item = (int) waiting.popLong();
            to = waiting.popLong();
            from = waiting.popLong();
            if (tree.isSegment(item)
                    || Math.max((double) Plane.x(to) - Plane.x(from), (double) Plane.y(to) - Plane.y(from)) < grain)
                return true;
            offer(tree.firstIn(item), tree.countIn(item), (classes.ofItem(tree, item) & ~wanted) == 0);
        }
        return false;
    }

    /** A segment's first point, or a box's least corner. */
    public long from() {
        return from;
    }

    public long to() {
        return to;
    }

    private void offer(int first, int count, boolean areAllWanted) {
        tree.copyPoints(roads, first, count, points);
        for (int i = 0; i < count; i++) {
            long one = points[2 * i];
            long other = points[2 * i + 1];
            if (!overlaps(Plane.x(one), Plane.x(other), Plane.x(low), Plane.x(high))
                    || !overlaps(Plane.y(one), Plane.y(other), Plane.y(low), Plane.y(high))) continue;
            if (!areAllWanted && (classes.ofItem(tree, first + i) & wanted) == 0) continue;
            waiting.pushLong(one);
            waiting.pushLong(other);
            waiting.pushLong(first + i);
        }
    }

    private static boolean overlaps(int one, int other, int least, int greatest) {
        return Math.max(one, other) >= least && Math.min(one, other) <= greatest;
    }
}
