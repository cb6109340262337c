package dev.cairn.runtime.internal.query.search.bound;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.Heuristic;
import java.util.Arrays;

/**
 * Lower bounds on the way from any node to one end of a query, by the triangle inequality over 16 landmarks (Goldberg
 * and Harrelson's ALT). The file has each node's distances to them, rounded down to {@link #DISTANCE_BITS} and four to
 * a word as {@link PackedFields}: 32 bytes a node. It belongs to one router.
 */
public final class LandmarkBounds {
    /** A node's landmarks fill half a cache line. */
    public static final int WORDS = 4;

    /** The sum of two such distances fits in a field. */
    public static final int DISTANCE_BITS = PackedFields.BITS - 2;

    private static final int FARTHEST = (1 << DISTANCE_BITS) - 1;
    private static final long ALL_FARTHEST = PackedFields.all(FARTHEST);

    private final Column distances;
    private final int shift;
    private final Heuristic heuristic;

    /** For each landmark, the least over the seeds of the leg plus the seed's distance from it. */
    private final long[] beyond = new long[WORDS];

    /** The same with the distance counted down from {@link #FARTHEST}, for nodes farther away than the seeds. */
    private final long[] before = new long[WORDS];

    private int origin;

    public LandmarkBounds(IndexFile file, Places places, int nodes) {
        distances = file.column(Section.LANDMARKS, (long) nodes * WORDS);
        shift = file.get(Parameter.LANDMARK_SHIFT, 0, Long.numberOfTrailingZeros(Metric.INFINITE) - DISTANCE_BITS);
        heuristic = Heuristic.of(file, places);
    }

    public void aimAt(Seeds end) {
        origin = end.origin();
        Arrays.fill(beyond, 2 * ALL_FARTHEST);
        Arrays.fill(before, 2 * ALL_FARTHEST);
        for (int seed = 0; seed < end.size(); seed++) {
            long leg = PackedFields.all((int) Math.min(end.weight(seed) >>> shift, FARTHEST));
            for (int word = 0; word < WORDS; word++) {
                long distance = distances.get((long) end.node(seed) * WORDS + word);
                beyond[word] = PackedFields.min(beyond[word], leg + distance);
                before[word] = PackedFields.min(before[word], leg + ALL_FARTHEST - distance);
            }
        }
    }

    /** No path from a node, which stands on this place, over a seed to the end weighs less. */
    public long from(int node, int place) {
        return Math.max(from(node), heuristic.between(place, origin));
    }

    /** The same by the landmarks alone. It may be negative. */
    public long from(int node) {
        long bounds = 0;
        for (int word = 0; word < WORDS; word++) {
            long distance = distances.get((long) node * WORDS + word);
            bounds = PackedFields.max(
                    bounds,
                    PackedFields.max(
                            PackedFields.excess(beyond[word], distance),
                            PackedFields.excess(before[word], ALL_FARTHEST - distance)));
        }
        // A difference of two rounded distances may be one too great.
        return PackedFields.greatest(bounds) - 1L << shift;
    }
}
