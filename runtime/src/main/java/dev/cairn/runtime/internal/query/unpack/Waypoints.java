package dev.cairn.runtime.internal.query.unpack;

import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import org.agrona.collections.IntArrayList;

/** Where a path on a grid turns or jumps, and how much it turns. Worked out from its cells, and only for callers who ask. */
public final class Waypoints {
    private final IntArrayList indexes = new IntArrayList();
    private long halfTurns;
    private boolean turnsSharply;

    public void find(PathBuffer path, GridShape shape, TurnMeasure measure, Headings headings) {
        indexes.clear();
        halfTurns = 0;
        turnsSharply = false;
        int heading = headings.from();
        for (int i = 1; i < path.size(); i++) {
            int direction = shape.isJump(path.get(i - 1), path.get(i))
                    ? Headings.ANY
                    : shape.direction(path.get(i - 1), path.get(i));
            if (direction == heading && direction != Headings.ANY && i > 1) continue;
            halfTurns += measure.between(heading, direction);
            turnsSharply |= i > 1
                    && Math.max(heading, direction) < Headings.ANY
                    && Direction.eighthsBetween(heading, direction) > 2;
            indexes.addInt(i - 1);
            heading = direction;
        }
        if (path.size() == 0) return;
        halfTurns += measure.between(heading, headings.to());
        indexes.addInt(path.size() - 1);
    }

    public int count() {
        return indexes.size();
    }

    /** The position on the path of a waypoint. */
    public int index(int waypoint) {
        return indexes.getInt(waypoint);
    }

    public double turns() {
        return halfTurns / 2.0;
    }

    /**
     * Whether it turns by more than 90° between its ends. Axes count too few half turns for that and never too many, so
     * the path that is best by axes is truly the best unless it does.
     */
    public boolean turnsSharply() {
        return turnsSharply;
    }
}
