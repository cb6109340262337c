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

    public static final int FARTHEST = (1 << DISTANCE_BITS) - 1;
    private static final long ALL_FARTHEST = PackedFields.all(FARTHEST);

    private static final int CELLS_PER_NODE = 16;

    private final Column distances;
    private final int shift;
    private final Heuristic heuristic;

    /** For each landmark, the least over the seeds of the leg plus the seed's distance from it. */
    private final long[] beyond = new long[WORDS];

    /** The same with the distance counted down from {@link #FARTHEST}, for nodes farther away than the seeds. */
    private final long[] before = new long[WORDS];

    private int origin;

    public LandmarkBounds(IndexFile file, Places places, int nodes) {
        this(file, places, file.column(Section.LANDMARKS, (long) nodes * WORDS));
    }

    /**
     * Whether terrain with so many nodes has jump points everywhere. A query under an overlay then goes from cell to cell,
     * and gains from distances for each.
     */
    public static boolean suitEveryCell(int nodes, int cells) {
        return nodes > cells / CELLS_PER_NODE;
    }

    /** Whether a file's bounds hold for every path. In an older one they hold only for those that the hierarchy has. */
    public static boolean areTrue(IndexFile file) {
        return file.has(Section.LANDMARKS) && file.get(Parameter.TRUE_LANDMARKS) != 0;
    }

    /** Those of a file that has distances for every cell. Its cells then stand for nodes. */
    public static LandmarkBounds ofCells(IndexFile file, Places places) {
        return new LandmarkBounds(file, places, file.column(Section.CELL_LANDMARKS, (long) places.count() * WORDS));
    }

    private LandmarkBounds(IndexFile file, Places places, Column distances) {
        this.distances = distances;
        shift = file.get(Parameter.LANDMARK_SHIFT, 0, Long.numberOfTrailingZeros(Metric.INFINITE) - DISTANCE_BITS);
        heuristic = Heuristic.of(file, places);
    }

    public void aimAt(Seeds end) {
        origin = end.origin();
        clear();
        for (int seed = 0; seed < end.size(); seed++) add(end.node(seed), end.weight(seed));
    }

    /** Aims at a node itself. */
    public void aimAt(int node) {
        clear();
        add(node, 0);
    }

    /** Aims at nothing. */
    public void clear() {
        Arrays.fill(beyond, 2 * ALL_FARTHEST);
        Arrays.fill(before, 2 * ALL_FARTHEST);
    }

    private void add(int node, long weight) {
        long leg = fields(weight >>> shift);
        for (int word = 0; word < WORDS; word++) {
            long distance = distances.get((long) node * WORDS + word);
            beyond[word] = PackedFields.min(beyond[word], leg + distance);
            before[word] = PackedFields.min(before[word], leg + ALL_FARTHEST - distance);
        }
    }

    /**
     * Adds the origin of some seeds as one more end, with a weight for the rest of the way. These bounds hold for paths
     * that pass no seed too, since the origin's own distances differ from a seed's by that one's leg at most. That needs them to {@linkplain #areTrue be true}. */
    public void addOrigin(Seeds end, long rest) {
        long handicap = fields(rest >>> shift);
        for (int word = 0; word < WORDS; word++) {
            long least = 0;
            long leastDown = 0;
            for (int seed = 0; seed < end.size(); seed++) {
                long leg = fields((end.weight(seed) >>> shift) + 1);
                long distance = distances.get((long) end.node(seed) * WORDS + word);
                least = PackedFields.max(least, PackedFields.excess(distance, leg));
                leastDown = PackedFields.max(leastDown, PackedFields.excess(ALL_FARTHEST - distance, leg));
            }
            beyond[word] = PackedFields.min(beyond[word], handicap + least);
            before[word] = PackedFields.min(before[word], handicap + leastDown);
        }
    }

    private static long fields(long rounded) {
        return PackedFields.all((int) Math.min(rounded, FARTHEST));
    }

    /** No path from a node, which stands on this place, over a seed to the end weighs less. */
    public long from(int node, int place) {
        return Math.max(from(node), heuristic.between(place, origin));
    }

    /** The bound to the end by the landmarks alone. It may be negative. */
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
