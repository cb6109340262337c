package dev.cairn.builder.internal.roads;

import dev.cairn.builder.internal.offheap.IntStore;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.PerThread;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Sections;
import dev.cairn.runtime.internal.map.graph.Plane;
import dev.cairn.runtime.internal.map.road.RoadClasses;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.SegmentTree;
import java.io.IOException;
import java.util.BitSet;

/** Packs the two {@link SegmentTree}s from the segments in their {@link SnapOrder}. */
final class SnapIndex implements AutoCloseable {
    private final PerThread<View> views;
    private final boolean hasClasses;
    private final Workers workers;
    private final Tree mainland = new Tree(SegmentTree.Layout.MAINLAND);
    private final Tree islands = new Tree(SegmentTree.Layout.ISLANDS);

    /** What one thread reads through. */
    private record View(Roads roads, RoadClasses classes) {}

    SnapIndex(Sections file, Workers workers) {
        this.workers = workers;
        hasClasses = file.has(Section.ROAD_SIGNS);
        views = workers.perThread(() -> {
            Roads roads = RoadGraph.view(file);
            return new View(roads, new RoadClasses(file, roads));
        });
    }

    /** Segments are given by their first points. It closes the list. */
    void fill(IntStore segments, BitSet onMainland) {
        try (segments) {
            for (int i = 0; i < segments.size(); i++)
                (onMainland.get(segments.get(i)) ? mainland : islands).segments.add(segments.get(i));
        }
        mainland.findBoxes();
        islands.findBoxes();
    }

    void write(IndexWriter file) throws IOException {
        mainland.write(file);
        if (islands.segments.size() > 0) islands.write(file);
    }

    @Override
    public void close() {
        mainland.segments.close();
        islands.segments.close();
    }

    private final class Tree {
        private final SegmentTree.Layout layout;
        private final IntStore segments = new IntStore();

        /** For each box its least corner and its greatest. */
        private long[] corners = {};

        private byte[] classes = {};

        Tree(SegmentTree.Layout layout) {
            this.layout = layout;
        }

        void findBoxes() {
            int[] levels = SegmentTree.levels(segments.size());
            corners = new long[2 * (levels[levels.length - 1] - segments.size())];
            classes = new byte[corners.length / 2];
            for (int level = 1; level < levels.length - 1; level++) {
                int firstBelow = levels[level - 1];
                int firstBox = levels[level];
                workers.forEach(levels[level + 1] - firstBox, views, (view, box) -> {
                    int first = firstBelow + box * SegmentTree.FAN_OUT;
                    int end = Math.min(firstBox, first + SegmentTree.FAN_OUT);
                    cover(firstBox + box, first, end, view.roads());
                    classes[firstBox + box - segments.size()] = (byte) classesOf(first, end, view.classes());
                });
            }
        }

        private int classesOf(int first, int end, RoadClasses ofRoads) {
            int all = 0;
            for (int item = first; item < end; item++)
                all |= item < segments.size() ? ofRoads.ofSegment(segments.get(item)) : classes[item - segments.size()];
            return all;
        }

        /** Makes a box the bounds of some items of the level below. */
        private void cover(int box, int first, int end, Roads roads) {
            int west = Integer.MAX_VALUE;
            int south = Integer.MAX_VALUE;
            int east = Integer.MIN_VALUE;
            int north = Integer.MIN_VALUE;
            for (int item = first; item < end; item++) {
                for (int which = 0; which < 2; which++) {
                    long point = item < segments.size()
                            ? roads.point(segments.get(item) + which)
                            : corners[2 * (item - segments.size()) + which];
                    west = Math.min(west, Plane.x(point));
                    east = Math.max(east, Plane.x(point));
                    south = Math.min(south, Plane.y(point));
                    north = Math.max(north, Plane.y(point));
                }
            }
            corners[2 * (box - segments.size())] = Plane.point(west, south);
            corners[2 * (box - segments.size()) + 1] = Plane.point(east, north);
        }

        void write(IndexWriter file) throws IOException {
            file.pack(layout.segments(), segments.size(), segments::get);
            file.pack(layout.boxes(), corners.length, i -> corners[i]);
            if (hasClasses) file.pack(layout.classes(), classes.length, box -> classes[box] & 0xFF);
        }
    }
}
