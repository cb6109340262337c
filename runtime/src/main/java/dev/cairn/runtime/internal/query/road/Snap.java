package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.map.road.RoadPosition;
import org.jspecify.annotations.Nullable;

/**
 * Where a place has snapped to. Its two positions are one point, but a bearing at a junction may suit one road for
 * leaving and another for arriving.
 *
 * @param wanted the place, if it may still move to another road
 * @param passedClosure whether a nearer road was closed, which an overlay may open
 */
public record Snap(
        RoadPosition asStart,
        RoadPosition asEnd,
        long point,
        double metres,
        @Nullable SnapRequest wanted,
        boolean passedClosure) {
    /** One that stays where it is. */
    Snap fixed() {
        return new Snap(asStart, asEnd, point, metres, null, false);
    }

    /** The same, to be passed in one direction. */
    Snap facing(int direction) {
        return new Snap(asStart.facing(direction), asEnd.facing(direction), point, metres, null, false);
    }
}
