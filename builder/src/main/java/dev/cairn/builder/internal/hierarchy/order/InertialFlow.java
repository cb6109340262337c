package dev.cairn.builder.internal.hierarchy.order;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.hierarchy.graph.Coordinates;
import dev.cairn.builder.internal.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a small balanced separator by Inertial Flow (Schild and Sommer): it sorts the nodes along a line, a
 * <em>line-up</em>, and finds a minimum cut between the first and the last. Four line-ups come from the coordinates.
 * Others come from the hops between far nodes, which follow the corridors of a maze and need no coordinates.
 *
 * @param quickBelow a part with fewer nodes gets just one cut on each of two line-ups, in a sixth of the time
 */
public record InertialFlow(@Nullable Coordinates coordinates, int quickBelow) {
    private static final double[] ONE_SHARE = {0.3};
    /** Beginning at 0.15 takes a third longer, and saves half a percent of the edges on roads and fewer on grids. */
    private static final double[] SHARES_AT_EACH_END = {0.25, 0.35, 0.45};

    private static final int WORTH_SHARING = 4096;
    private static final int[][] DIRECTIONS = {{1, 0}, {0, 1}, {1, 1}, {1, -1}};

    public InertialFlow(@Nullable Coordinates coordinates) {
        this(coordinates, 0);
    }

    /**
     * The best cut of a connected part. Its smaller side is empty if the part is too dense to cut. A line-up is given up only
     * once it must lose, so the result does not depend on which thread is ahead.
     */
    Cut cut(Part part, Workers workers) {
        List<IntUnaryOperator> projections = projections(part);
        Cut[] cuts = new Cut[projections.size()];
        DoubleAccumulator least = new DoubleAccumulator(Math::min, Double.POSITIVE_INFINITY);
        IntConsumer tryOne = i -> cuts[i] = cutAlong(part, projections.get(i), least);
        if (part.size() < WORTH_SHARING) IntStream.range(0, cuts.length).forEach(tryOne);
        else workers.forEach(cuts.length, tryOne);
        return Stream.of(cuts).reduce(Cut.NONE, Cut::better);
    }

    private Cut cutAlong(Part part, IntUnaryOperator projection, DoubleAccumulator leastExpansion) {
        Cut best = Cut.NONE;
        VertexFlow flow = new VertexFlow(part, lineUp(part, projection));
        for (double share : part.size() < quickBelow ? ONE_SHARE : SHARES_AT_EACH_END) {
            Cut cut = flow.cut(Math.max(1, (int) (share * part.size())), leastExpansion.get() * part.size() / 2);
            if (cut == null) break;
            best = best.better(cut);
            leastExpansion.accumulate(cut.expansion());
        }
        return best;
    }

    /** For each line-up, the smallest separator between its first third and its last. The smallest comes first. */
    public List<int[]> balancedSeparators(Part part) {
        return projections(part).stream()
                .map(projection -> requireNonNull(new VertexFlow(part, lineUp(part, projection))
                                .cut((part.size() + 2) / 3, Double.POSITIVE_INFINITY))
                        .separator())
                .sorted(Comparator.comparingInt(separator -> separator.length))
                .toList();
    }

    private List<IntUnaryOperator> projections(Part part) {
        List<IntUnaryOperator> projections = new ArrayList<>();
        if (coordinates != null) {
            int[] x = coordinates.x();
            int[] y = coordinates.y();
            for (int[] way : DIRECTIONS) {
                projections.add(node -> Math.toIntExact(
                        ((long) way[0] * x[part.nodes()[node]] + (long) way[1] * y[part.nodes()[node]]) >> 1));
            }
        }
        boolean isQuick = part.size() < quickBelow;
        if (isQuick && coordinates != null) return projections.subList(0, 2);
        int[] nearest = part.hopsFrom(0);
        for (int pair = coordinates != null ? 1 : isQuick ? 2 : 4; pair > 0; pair--) {
            int[] from = part.hopsFrom(farthest(nearest));
            int[] to = part.hopsFrom(farthest(from));
            projections.add(node -> from[node] - to[node]);
            for (int node = 0; node < nearest.length; node++)
                nearest[node] = Math.min(nearest[node], Math.min(from[node], to[node]));
        }
        return projections;
    }

    private static int farthest(int[] hops) {
        int farthest = 0;
        for (int node = 1; node < hops.length; node++) {
            if (hops[node] > hops[farthest]) farthest = node;
        }
        return farthest;
    }

    /** The nodes of a part, sorted by a key. */
    static int[] lineUp(Part part, IntUnaryOperator key) {
        long[] keyed = new long[part.size()];
        for (int node = 0; node < keyed.length; node++)
            keyed[node] = (long) key.applyAsInt(node) << Integer.SIZE | node;
        Arrays.sort(keyed);
        int[] lineUp = new int[keyed.length];
        for (int i = 0; i < keyed.length; i++) lineUp[i] = (int) keyed[i];
        return lineUp;
    }
}
