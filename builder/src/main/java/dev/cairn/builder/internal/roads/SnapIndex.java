package dev.cairn.builder.internal.roads;

import dev.cairn.builder.internal.offheap.IntStore;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.PerThread;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.graph.Plane;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.SegmentTree;
import java.io.IOException;
import java.util.BitSet;

/** Packs the two {@link SegmentTree}s, with the roads along a {@link HilbertCurve} so that neighbours share a box. */
record SnapIndex(PerThread<Roads> views, IndexWriter file, Workers workers) {
    /** The mainland is given by the first points of its segments. */
    void write(Roads roads, BitSet mainland) throws IOException {
        long[] starts = new long[roads.count()];
        workers.forEach(starts.length, views, (own, road) -> starts[road] = own.point(own.start(2 * road)));
        try (IntStore onMainland = new IntStore();
                IntStore onIslands = new IntStore();
                IntStore order = HilbertCurve.sort(roads.count(), road -> starts[road], workers)) {
            for (int i = 0; i < order.size(); i++) {
                for (int point = roads.start(2 * order.get(i)), last = roads.start(2 * order.get(i) + 1);
                        point < last;
                        point++) (mainland.get(point) ? onMainland : onIslands).add(point);
            }
            write(onMainland, Section.SNAP_SEGMENTS, Section.SNAP_BOXES);
            if (onIslands.size() > 0) write(onIslands, Section.ISLAND_SEGMENTS, Section.ISLAND_BOXES);
        }
    }

    private void write(IntStore segments, Section ofSegments, Section ofBoxes) throws IOException {
        int[] levels = SegmentTree.levels(segments.size());
        long[] corners = new long[2 * (levels[levels.length - 1] - segments.size())];
        for (int level = 1; level < levels.length - 1; level++) {
            int firstBelow = levels[level - 1];
            int firstBox = levels[level];
            workers.forEach(levels[level + 1] - firstBox, views, (roads, box) -> {
                Bounds bounds = new Bounds();
                int first = firstBelow + box * SegmentTree.FAN_OUT;
                for (int item = first; item < Math.min(firstBox, first + SegmentTree.FAN_OUT); item++) {
                    boolean isSegment = item < segments.size();
                    for (int end = 0; end < 2; end++)
                        bounds.add(
                                isSegment
                                        ? roads.point(segments.get(item) + end)
                                        : corners[2 * (item - segments.size()) + end]);
                }
                corners[2 * (firstBox + box - segments.size())] = Plane.point(bounds.west, bounds.south);
                corners[2 * (firstBox + box - segments.size()) + 1] = Plane.point(bounds.east, bounds.north);
            });
        }
        file.pack(ofSegments, segments.size(), segments::get);
        file.pack(ofBoxes, corners.length, i -> corners[i]);
    }

    private static final class Bounds {
        private int west = Integer.MAX_VALUE;
        private int south = Integer.MAX_VALUE;
        private int east = Integer.MIN_VALUE;
        private int north = Integer.MIN_VALUE;

        void add(long point) {
            west = Math.min(west, (int) (point >> Integer.SIZE));
            east = Math.max(east, (int) (point >> Integer.SIZE));
            south = Math.min(south, (int) point);
            north = Math.max(north, (int) point);
        }
    }
}
