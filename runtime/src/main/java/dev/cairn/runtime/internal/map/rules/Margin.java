package dev.cairn.runtime.internal.map.rules;

import dev.cairn.runtime.internal.map.grid.Pose;
import org.jspecify.annotations.Nullable;

/**
 * A band along the walls in which cells cost more, so that a route keeps to the middle where there is room.
 *
 * @param width as the user gave it, and measured as a {@link Radius} is
 * @param cost the least of a cell within it
 */
public record Margin(double width, int cost) {
    public static final Margin NONE = new Margin(0, 1);

    /** It covers no cell where it would change nothing. */
    Radius radius(@Nullable Pose pose) {
        return Radius.of(cost > 1 ? width : 0, pose);
    }

    /** The cost of a cell within it. */
    int raise(int own) {
        return own == CostMap.BLOCKED ? own : Math.max(own, cost);
    }
}
