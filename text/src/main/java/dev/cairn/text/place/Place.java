package dev.cairn.text.place;

import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.Status;
import org.jspecify.annotations.Nullable;

/**
 * An end of a query, as a {@link Notation} has understood it.
 *
 * @param node meaningless on roads
 * @param snapped whether it was moved off a blocked cell
 */
public record Place(
        Status status, int node, boolean snapped, @Nullable RoadPoint onRoad) {
    /** The status of a query between two places, given whether it found a path. */
    public Status towards(Place to, boolean found) {
        if (status == Status.OUTSIDE || to.status == Status.OUTSIDE) return Status.OUTSIDE;
        if (status != Status.OK || to.status != Status.OK) return Status.BLOCKED;
        return found ? Status.OK : Status.UNREACHABLE;
    }

    /** Which ends of a query were moved, or the empty string. */
    public String snappedWith(Place to) {
        return snapped ? (to.snapped ? "both" : "from") : to.snapped ? "to" : "";
    }
}
