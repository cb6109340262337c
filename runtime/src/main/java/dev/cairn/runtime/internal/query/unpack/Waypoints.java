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
        for (int at = 0; at < path.size() - 1; ) {
            boolean jumps = shape.isJump(path.get(at), path.get(at + 1));
            int direction = jumps ? Headings.ANY : shape.direction(path.get(at), path.get(at + 1));
            halfTurns += measure.between(heading, direction);
            turnsSharply |= at > 0
                    && Math.max(heading, direction) < Headings.ANY
                    && Direction.eighthsBetween(heading, direction) > 2;
            indexes.addInt(at);
            heading = direction;
            at = jumps ? at + 1 : endOfRun(path, at, direction, shape);
        }
        if (path.size() == 0) return;
        halfTurns += measure.between(heading, headings.to());
        indexes.addInt(path.size() - 1);
    }

    /** Up to the edge of the map, a cell that is one stride on is one step on. That spares each cell a division. */
    private static int endOfRun(PathBuffer path, int first, int direction, GridShape shape) {
        int last = first + Math.min(path.size() - 1 - first, shape.stepsToEdge(path.get(first), direction));
        int stride = shape.stride(direction);
        int at = first + 1;
        while (at < last && path.get(at + 1) - path.get(at) == stride) at++;
        return at;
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
