package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.graph.Plane;
import dev.cairn.runtime.internal.map.road.SegmentTree;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.LongStream;

/** Packs a {@link SegmentTree}, with the segments along a Z-shaped curve so that neighbours share a box. */
final class SnapIndex {
    private final long[] points;
    private final long[] curve;

    SnapIndex(long[] points) {
        this.points = points;
        curve = LongStream.of(points).map(SnapIndex::onCurve).toArray();
    }

    void write(int[] segments, Section ofSegments, Section ofBoxes, IndexWriter file) throws IOException {
        IntArrays.stableSort(segments, (one, other) -> Long.compareUnsigned(curve[one], curve[other]));
        int[] levels = SegmentTree.levels(segments.length);
        long[] boxes = new long[2 * levels[levels.length - 1]];
        for (int i = 0; i < segments.length; i++) {
            boxes[2 * i] = corner(points[segments[i]], points[segments[i] + 1], Math::min);
            boxes[2 * i + 1] = corner(points[segments[i]], points[segments[i] + 1], Math::max);
        }
        for (int level = 1; level < levels.length - 1; level++) {
            for (int item = levels[level - 1]; item < levels[level]; item++) {
                int box = levels[level] + (item - levels[level - 1]) / SegmentTree.FAN_OUT;
                int sofar = (item - levels[level - 1]) % SegmentTree.FAN_OUT == 0 ? item : box;
                boxes[2 * box] = corner(boxes[2 * sofar], boxes[2 * item], Math::min);
                boxes[2 * box + 1] = corner(boxes[2 * sofar + 1], boxes[2 * item + 1], Math::max);
            }
        }
        file.write(ofSegments, segments);
        file.write(ofBoxes, Arrays.copyOfRange(boxes, 2 * segments.length, boxes.length));
    }

    private static long corner(long one, long other, IntBinaryOperator pick) {
        return Plane.point(
                pick.applyAsInt((int) (one >> Integer.SIZE), (int) (other >> Integer.SIZE)),
                pick.applyAsInt((int) one, (int) other));
    }

    /** The bits of x and y in turn. */
    private static long onCurve(long point) {
        long key = 0;
        for (int bit = Integer.SIZE - 1; bit >= 0; bit--)
            key = key << 2 | (point >>> Integer.SIZE + bit & 1) << 1 | point >>> bit & 1;
        return key;
    }
}
