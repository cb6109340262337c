package dev.cairn.runtime.internal.map.graph;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.file.memory.Mapping;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** A copy of a graph's coordinates and links, for drawing it. {@code y} points up, as latitudes do. */
public record Sketch(int[] x, int[] y, double aspect, long[] links) {
    /** Returns null unless the file holds a graph with coordinates. */
    public static @Nullable Sketch read(Path path) throws IOException {
        try (IndexFile file = IndexFile.open(path, false, Mapping.WINDOW_BITS)) {
            Places places = new Places(file);
            Plane plane = places.plane();
            Column links = file.find(Section.SKETCH);
            if (plane != null && file.has(Section.ROAD_POINTS)) return ofRoads(file, plane.aspect());
            if (plane == null || links == null) return null;
            return new Sketch(
                    IntStream.range(0, places.count()).map(plane::x).toArray(),
                    IntStream.range(0, places.count()).map(plane::y).toArray(),
                    plane.aspect(),
                    LongStream.range(0, links.size()).map(links::get).toArray());
        }
    }

    /** Its points are those of the roads' shapes rather than places. */
    private static Sketch ofRoads(IndexFile file, double aspect) {
        Column points = file.column(Section.ROAD_POINTS);
        Column offsets = file.column(Section.ROAD_OFFSETS);
        return new Sketch(
                points.stream().mapToInt(point -> (int) (point >> Integer.SIZE)).toArray(),
                points.toInts(),
                aspect,
                LongStream.range(1, points.size())
                        .filter(point -> offsets.search(0, offsets.size(), point) < 0)
                        .map(point -> point * points.size() + point - 1)
                        .toArray());
    }

    public int from(int link) {
        return (int) (links[link] / x.length);
    }

    public int to(int link) {
        return (int) (links[link] % x.length);
    }
}
