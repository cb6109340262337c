package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.Stretches;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.stream.IntStream;

/**
 * The points of the roads, as {@link Roads} numbers them.
 *
 * @param offsets each road's first point, and then the number of points
 * @param ids each point's in OpenStreetMap
 */
record Shapes(int[] offsets, long[] ids, long[] points) {
    static Shapes read(IndexFile file) {
        return new Shapes(
                file.column(Section.ROAD_OFFSETS).toInts(),
                file.column(Section.ROAD_POINT_IDS).stream().toArray(),
                file.column(Section.ROAD_POINTS).stream().toArray());
    }

    void write(IndexWriter file) throws IOException {
        int[] byId = IntStream.range(0, ids.length).toArray();
        IntArrays.stableSort(byId, (one, other) -> Long.compare(ids[one], ids[other]));
        file.write(Section.ROAD_OFFSETS, offsets);
        file.write(Section.ROAD_POINTS, points);
        file.write(Section.ROAD_POINT_IDS, ids);
        file.write(Section.ROAD_POINTS_BY_ID, byId);
        file.count("roads", offsets.length - 1);
    }

    int start(int directed) {
        return Roads.start(directed, road -> offsets[road]);
    }

    /** In the order of travel. */
    int[] segments(int directed) {
        int[] segments =
                Stretches.segments(start(directed), start(directed ^ 1)).toArray();
        return directed % 2 == 0 ? segments : IntArrays.reverse(segments);
    }
}
