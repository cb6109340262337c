package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A packed R-tree over the segments that a place may snap to. Each box covers the next {@link #FAN_OUT} items of the
 * level below, and the levels follow each other from the lowest up, so the tree needs no pointers.
 */
public final class SegmentTree {
    public static final int FAN_OUT = 16;

    private final Roads roads;
    private final Column segments;
    private final Column boxes;

    /** Where each level's items begin. The segments are level 0, and the root is the last item. */
    private final int[] levels;

    public SegmentTree(IndexFile file, Roads roads) {
        this.roads = roads;
        segments = file.column(Section.SNAP_SEGMENTS);
        levels = levels((int) segments.size());
        boxes = file.column(Section.SNAP_BOXES, 2 * (levels[levels.length - 1] - segments.size()));
    }

    /** The first item of each level, and then the number of items. */
    public static int[] levels(int segments) {
        IntStream.Builder starts = IntStream.builder().add(0).add(segments);
        for (int size = segments, total = segments; size > 1; ) {
            size = (size + FAN_OUT - 1) / FAN_OUT;
            starts.add(total += size);
        }
        return starts.build().toArray();
    }

    /** The position nearest to a point on each of the nearest segments, nearest first. */
    public double[] nearest(long point, int count) {
        Probe probe = new Probe(Globe.lon(point), Globe.lat(point), Math.cos(Math.toRadians(Globe.lat(point))));
        DoubleStream.Builder found = DoubleStream.builder();
        MinHeap heap = new MinHeap();
        if (segments.size() > 0) heap.push(0, levels[levels.length - 1] - 1);
        for (int left = count; left > 0 && !heap.isEmpty(); ) {
            int item = heap.pop();
            if (item < segments.size()) {
                found.add(segments.get(item) + probe.fractionAlong(start(item), end(item)));
                left--;
            } else {
                open(item, probe, heap);
            }
        }
        return found.build().toArray();
    }

    private void open(int box, Probe probe, MinHeap heap) {
        int level = 1;
        while (box >= levels[level + 1]) level++;
        int first = levels[level - 1] + (box - levels[level]) * FAN_OUT;
        for (int item = first; item < Math.min(first + FAN_OUT, levels[level]); item++) {
            long at = 2 * (item - segments.size());
            double squared = level == 1
                    ? probe.toSegment(start(item), end(item))
                    : probe.toBox(boxes.get(at), boxes.get(at + 1));
            // The bits of doubles that are not negative sort as the doubles do.
            heap.push(Double.doubleToLongBits(squared), item);
        }
    }

    private long start(int item) {
        return roads.point(segments.getInt(item));
    }

    private long end(int item) {
        return roads.point(segments.getInt(item) + 1);
    }

    /** Squared distances from a point, on a flat map that is true to scale there. */
    private record Probe(double lon, double lat, double aspect) {
        double toBox(long low, long high) {
            return squared(
                    Math.max(0, Math.max(Globe.lon(low) - lon, lon - Globe.lon(high))),
                    Math.max(0, Math.max(Globe.lat(low) - lat, lat - Globe.lat(high))));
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
