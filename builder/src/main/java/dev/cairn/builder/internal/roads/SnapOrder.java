package dev.cairn.builder.internal.roads;

import dev.cairn.builder.internal.offheap.IntStore;
import dev.cairn.builder.internal.offheap.LongStore;
import dev.cairn.builder.internal.offheap.SampleSort;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Sections;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.map.graph.Plane;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The order of the segments in the snap index: by their first points along a Z-shaped curve, so that neighbours share a
 * box. It also decides which of several equally near segments a place snaps to, and with a bearing that can change a
 * route. So it is the same in every release, and follows the ways' ids rather than the roads' numbers where points tie.
 */
public final class SnapOrder {
    private SnapOrder() {}

    /** Sorts the first points of some segments, and keeps the order of those that tie. */
    public static IntStore sort(IntStore segments, IntToLongFunction pointOf, Workers workers) {
        try (LongStore positions = new LongStore(segments.size())) {
            workers.forEach(segments.size(), i -> positions.set(i, position(pointOf.applyAsLong(segments.get(i)))));
            IntStore sorted = SampleSort.byKey(segments.size(), positions::get, workers);
            workers.forEach(sorted.size(), i -> sorted.set(i, segments.get(sorted.get(i))));
            return sorted;
        }
    }

    /** Merges the segments of the two trees of a file. */
    public static IntStore of(Sections file) {
        Sections cached = new CachedSections(file);
        Numbers points = cached.numbers(Section.ROAD_POINTS);
        Numbers mainland = cached.numbers(Section.SNAP_SEGMENTS);
        int[] islands = file.has(Section.ISLAND_SEGMENTS)
                ? file.numbers(Section.ISLAND_SEGMENTS).toInts()
                : new int[0];
        long[] positions = IntStream.of(islands)
                .mapToLong(point -> position(points.get(point)))
                .toArray();
        IntStore merged = new IntStore();
        int next = 0;
        for (int i = 0; i < mainland.size(); i++) {
            int point = mainland.getInt(i);
            long position = position(points.get(point));
            while (next < islands.length
                    && (positions[next] < position || (positions[next] == position && islands[next] < point)))
                merged.add(islands[next++]);
            merged.add(point);
        }
        while (next < islands.length) merged.add(islands[next++]);
        return merged;
    }

    /** The bits of x and y in turn, shifted so that signed numbers sort as unsigned ones would. */
    private static long position(long point) {
        return (spread(Plane.x(point)) << 1 | spread(Plane.y(point))) ^ Long.MIN_VALUE;
    }

    /** Puts a 0 above each bit. */
    private static long spread(int bits) {
        long spread = Integer.toUnsignedLong(bits);
        spread = (spread | spread << 16) & 0x0000_FFFF_0000_FFFFL;
        spread = (spread | spread << 8) & 0x00FF_00FF_00FF_00FFL;
        spread = (spread | spread << 4) & 0x0F0F_0F0F_0F0F_0F0FL;
        spread = (spread | spread << 2) & 0x3333_3333_3333_3333L;
        return (spread | spread << 1) & 0x5555_5555_5555_5555L;
    }
}
