package dev.cairn.text.place;

import dev.cairn.runtime.Heading;
import dev.cairn.runtime.RoadPoint;
import dev.cairn.runtime.Status;
import org.jspecify.annotations.Nullable;

/**
 * An end of a query, as a {@link Notation} has understood it.
 *
 * @param asked the node that the user named; meaningless on roads
 * @param node the same, or if that is blocked, the first of the open cells that it may snap to
 */
public record Place(
        Status status,
        int asked,
        int node,
        @Nullable Heading heading,
        @Nullable RoadPoint onRoad) {
    public Place(Status status, int asked, int node) {
        this(status, asked, node, null, null);
    }

    public Place facing(@Nullable Heading other) {
        return new Place(status, asked, node, other, onRoad);
    }

    public boolean snapped() {
        return node != asked;
    }

    /** The status of a query between two places, given whether it found a path. */
    public Status towards(Place to, boolean found) {
        if (found) return Status.OK;
        if (status == Status.OUTSIDE || to.status == Status.OUTSIDE) return Status.OUTSIDE;
        return status == Status.OK && to.status == Status.OK ? Status.UNREACHABLE : Status.BLOCKED;
    }

    /** Which ends of a query were moved, or the empty string. */
    public String snappedWith(Place to) {
        return snapped() ? (to.snapped() ? "both" : "from") : to.snapped() ? "to" : "";
    }
}
