package dev.cairn.runtime.internal.map.rules;

import dev.cairn.runtime.internal.map.grid.Pose;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a round robot off the walls, by blocking every cell near one. It is a distance transform in two passes, so its
 * time does not depend on the radius.
 *
 * @param cells the greatest distance from a blocked cell's centre at which another's is blocked with it
 */
public record Radius(double cells) {

    /** A radius in metres that is meant to be a whole number of cells must not fall short of it by rounding. */
    private static final double NUDGE = 1e-9;

    /** Takes a row, in which the columns with a number from 0 up are blocked. */
    interface Rows {
        void take(int y, int[] covered);
    }

    /** In metres if the grid has a pose, else in cells. */
    public static Radius of(double radius, @Nullable Pose pose) {
        return new Radius(radius / (pose == null ? 1 : pose.resolution()) + NUDGE);
    }

    public boolean blocksNeighbours() {
        return cells >= 1;
    }

    /** How many columns to either side a wall blocks in a row that is so far from it, or -1. */
    int across(double gap) {
        return gap > cells ? -1 : (int) Math.sqrt(cells * cells - gap * gap);
    }

    /** Shows, row by row, what the walls in a rectangle from 0,0 block in it. */
    void sweep(CostMap grid, int width, int height, Rows rows) {
        int[] above = new int[width];
        int[] below = new int[width];
        Arrays.fill(above, -1);
        int[] reach = new int[width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                if (grid.cost(x, y) == CostMap.BLOCKED) above[x] = y;
                while (below[x] < y || (below[x] < height && grid.cost(x, below[x]) != CostMap.BLOCKED)) below[x]++;
                double gap = Math.min(
                        above[x] < 0 ? Double.POSITIVE_INFINITY : y - above[x],
                        below[x] == height ? Double.POSITIVE_INFINITY : below[x] - y);
                reach[x] = Math.min(width, across(gap));
            }
            spread(reach);
            rows.take(y, reach);
        }
    }

    /** Each column's nearest wall covers so many cells to either side in this row. */
    private static void spread(int[] reach) {
        for (int x = 1; x < reach.length; x++) reach[x] = Math.max(reach[x], reach[x - 1] - 1);
        for (int x = reach.length - 2; x >= 0; x--) reach[x] = Math.max(reach[x], reach[x + 1] - 1);
    }
}
