package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.map.graph.Plane;
import java.util.List;

/**
 * Goes through the road segments of some {@link SegmentTree}s, from the one nearest to a point outwards, by best-first
 * search. The caller takes as many as it needs, so it can pass over closed or unsuitable roads. It serves one call.
 */
public final class SegmentsByDistance {
    private final Roads roads;
    private final List<SegmentTree> trees;
    private final Probe probe;

    /** Its values are items times the number of trees, plus their tree. */
    private final MinHeap heap = new MinHeap();

    private final long[] points = new long[2 * SegmentTree.FAN_OUT];
    private int firstPoint;

    public SegmentsByDistance(Roads roads, List<SegmentTree> trees, long point) {
        this.roads = roads;
        this.trees = trees;
        probe = new Probe(point, Globe.lon(point), Globe.lat(point), Math.cos(Math.toRadians(Globe.lat(point))));
        for (int tree = 0; tree < trees.size(); tree++) {
            if (trees.get(tree).root() >= 0) offer(tree, trees.get(tree).root(), 1);
        }
    }

    /** Moves to the next segment, and returns whether there is one. */
    public boolean advance() {
        while (!heap.isEmpty()) {
            int value = heap.pop();
            int tree = value % trees.size();
            int item = value / trees.size();
            if (trees.get(tree).isSegment(item)) {
                firstPoint = trees.get(tree).firstPoint(item);
                return true;
            }
            offer(tree, trees.get(tree).firstIn(item), trees.get(tree).countIn(item));
        }
        return false;
    }

    public int firstPoint() {
        return firstPoint;
    }

    /** The segment's position that is nearest to the point. */
    public double position() {
        return firstPoint + probe.fractionAlong(roads.point(firstPoint), roads.point(firstPoint + 1));
    }

    private void offer(int number, int first, int count) {
        SegmentTree tree = trees.get(number);
        tree.copyPoints(roads, first, count, points);
        for (int i = 0; i < count; i++) {
            double squared = tree.isSegment(first)
                    ? probe.toSegment(points[2 * i], points[2 * i + 1])
                    : probe.toBox(points[2 * i], points[2 * i + 1]);
            // The bits of doubles that are not negative sort as the doubles do.
            heap.push(Double.doubleToRawLongBits(squared), (first + i) * trees.size() + number);
        }
    }

    /** Squared distances from a point, on a flat map that is true to scale there. */
    private record Probe(long point, double lon, double lat, double aspect) {
        double toBox(long low, long high) {
            long nearest = Plane.point(
                    Math.max(Plane.x(low), Math.min(Plane.x(high), Plane.x(point))),
                    Math.max(Plane.y(low), Math.min(Plane.y(high), Plane.y(point))));
            return squared(Globe.lon(nearest) - lon, Globe.lat(nearest) - lat);
        }

        double toSegment(long from, long to) {
            double fraction = fractionAlong(from, to);
            return squared(
                    Globe.lon(from) + fraction * (Globe.lon(to) - Globe.lon(from)) - lon,
                    Globe.lat(from) + fraction * (Globe.lat(to) - Globe.lat(from)) - lat);
        }

        double fractionAlong(long from, long to) {
            double east = Globe.lon(to) - Globe.lon(from);
            double north = Globe.lat(to) - Globe.lat(from);
            double along = (lon - Globe.lon(from)) * aspect * (east * aspect) + (lat - Globe.lat(from)) * north;
            return from == to ? 0 : Math.max(0, Math.min(1, along / squared(east, north)));
        }

        private double squared(double east, double north) {
            return east * aspect * (east * aspect) + north * north;
        }
    }
}
