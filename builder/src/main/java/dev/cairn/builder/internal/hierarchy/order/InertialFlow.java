package dev.cairn.builder.internal.hierarchy.order;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.hierarchy.graph.Coordinates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds a small balanced separator, after Schild and Sommer: line the nodes up, and cut the first
 * from the last. Four line-ups come from the coordinates. Others come from hops between far nodes,
 * which follow the corridors of a maze and need no coordinates.
 */
public final class InertialFlow {
    private static final double[] SHARES_AT_EACH_END = {0.15, 0.25, 0.35, 0.45};
    private static final int[][] DIRECTIONS = {{1, 0}, {0, 1}, {1, 1}, {1, -1}};

    private final @Nullable Coordinates coordinates;

    public InertialFlow(@Nullable Coordinates coordinates) {
        this.coordinates = coordinates;
    }

    /** The best cut of a connected part. Its smaller side is empty if the part is too dense to cut. */
    Cut cut(Part part) {
        Cut best = new Cut(new int[0], 0);
        for (IntUnaryOperator projection : projections(part)) {
            VertexFlow flow = new VertexFlow(part, lineUp(part, projection));
            for (double share : SHARES_AT_EACH_END) {
                Cut cut = flow.cut(Math.max(1, (int) (share * part.size())), best.expansion() * part.size() / 2);
                if (cut == null) break;
                if (cut.expansion() < best.expansion()) best = cut;
            }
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
        int[] nearest = part.hopsFrom(0);
        for (int pair = coordinates == null ? 4 : 1; pair > 0; pair--) {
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
