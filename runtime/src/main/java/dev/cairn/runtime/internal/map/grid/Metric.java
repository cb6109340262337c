package dev.cairn.runtime.internal.map.grid;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;

/**
 * Integer weights for steps on a grid, so that ties are exact.
 *
 * <p>{@code diagonal / straight} is a convergent p/q of √2. It orders two lengths rightly while their
 * counts of diagonal steps differ by less than q, and a weight then gives both counts back.
 *
 * <p>On a graph, weights are multiplied by {@code straight}, and an arc of weight zero weighs 1. So no shortest path
 * has a cycle, while the factor is too great for such arcs to add up to a real difference.
 *
 * @param straight the weight of a straight step of cost 1
 * @param diagonal the weight of a diagonal step of cost 1, or 0 on a graph
 * @param divisor 2 where a step costs the sum of its two cells rather than their mean; on a graph, the units in a weight of 1
 * @param approximate whether the map's paths are too long for any convergent that fits in 64 bits
 */
public record Metric(long straight, long diagonal, long divisor, boolean approximate) {
    /** The weight of no path. Every real one is below half of it, so no sum of three weights wraps. */
    public static final long INFINITE = 1L << 61;

    /** A road, or a leg along one, counts for no more milliseconds. They are 24 days. */
    public static final long LONGEST_ROAD = Integer.MAX_VALUE;

    private static final int MOST_FRACTION_BITS = 16;

    /** With its fraction, a path on roads takes no more bits. A label's query adds several such weights. */
    private static final int ROAD_PATH_BITS = 56;

    private static final double SQRT2 = Math.sqrt(2);

    /**
     * By how many bits a query shifts the weights that a file stores. It is 0 but on roads, whose weights are whole
     * milliseconds, while a route may begin and end at any fraction of one. With 16 bits for that fraction, the legs of
     * both ends can be the start weights of a single search.
     */
    public static int fractionBits(IndexFile file) {
        if (!file.has(Section.ROAD_POINTS)) return 0;
        // A file of release 0.1 has no sum.
        long heaviest = file.has(Section.OUT_WEIGHTS)
                ? file.get(Parameter.WEIGHT_SUM)
                : file.get(Parameter.NODES) * LONGEST_ROAD;
        int bits = Long.SIZE - Long.numberOfLeadingZeros(heaviest + 2 * LONGEST_ROAD);
        return Math.max(0, Math.min(MOST_FRACTION_BITS, ROAD_PATH_BITS - bits));
    }

    /** That of the searches on a changed grid. A file's own is exact only for the paths and costs that it had. */
    public static Metric forAnyCosts(int cells, long portalLengths, int moves) {
        return moves == 4
                ? new Metric(1, 1, 2, false)
                : forLengthsUpTo(4.0 * Costs.MAX * cells + 2.0 * portalLengths, 2);
    }

    /** The smallest convergent that is exact for paths up to a length, counted before the divisor. */
    public static Metric forLengthsUpTo(double longest, int divisor) {
        long p = 3;
        long q = 2;
        while (q <= longest / SQRT2 + 1) {
            long next = p + q;
            if (next * longest >= INFINITE / 2.0) return new Metric(q, p, divisor, true);
            p = next + q;
            q = next;
        }
        return new Metric(q, p, divisor, false);
    }

    public long step(int direction) {
        return Direction.isDiagonal(direction) ? diagonal : straight;
    }

    public double length(long weight) {
        if (weight >= INFINITE) return Double.POSITIVE_INFINITY;
        if (diagonal == 0) return (double) Math.floorDiv(weight, straight) / divisor;
        if (!tellsSteps(weight)) return (double) weight / straight / divisor;
        long diagonals = diagonals(weight);
        return (straights(weight, diagonals) + diagonals * SQRT2) / divisor;
    }

    /** The weight that a path on a grid has in another metric, whose divisor is a multiple of this one's. */
    public long convert(long weight, Metric other) {
        if (weight >= INFINITE) return INFINITE;
        long factor = other.divisor / divisor;
        if (!tellsSteps(weight)) return Math.round((double) weight / straight * other.straight) * factor;
        long diagonals = diagonals(weight);
        return (straights(weight, diagonals) * other.straight + diagonals * other.diagonal) * factor;
    }

    /** What turns a lower bound on a grid into one in another metric. It is a little low, since each has its own ratio for √2. */
    public double leastRatioTo(Metric other) {
        return (1 - 1e-12)
                * other.divisor
                / divisor
                * Math.min((double) other.straight / straight, (double) other.diagonal / diagonal);
    }

    /** Even an approximate metric tells the steps of any path that is too light for q diagonal ones. */
    private boolean tellsSteps(long weight) {
        return straight > 1 && (!approximate || weight < straight * diagonal);
    }

    private long diagonals(long weight) {
        // p² = 2q² ± 1, so p is its own inverse modulo q, up to that sign.
        long inverse = diagonal * diagonal > 2 * straight * straight ? diagonal - straight : 2 * straight - diagonal;
        return moduloStraight(moduloStraight(weight) * inverse);
    }

    private long straights(long weight, long diagonals) {
        return (long) ((weight - diagonals * diagonal) * (1.0 / straight) + 0.5);
    }

    /** A flow field asks for each cell, and this is several times as fast as dividing longs. The quotient is off by one at most. */
    private long moduloStraight(long value) {
        long rest = value - ((long) (value * (1.0 / straight))) * straight;
        rest += straight & rest >> Long.SIZE - 1;
        return rest - (straight & straight - 1 - rest >> Long.SIZE - 1);
    }
}
