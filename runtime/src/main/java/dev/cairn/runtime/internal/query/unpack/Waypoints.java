package dev.cairn.runtime.internal.query.unpack;

import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import org.agrona.collections.IntArrayList;

/** Where a path on a grid turns, and how much. Worked out from its cells, and only for callers who ask. */
public final class Waypoints {
    private final IntArrayList indexes = new IntArrayList();
    private long halfTurns;

    public void find(PathBuffer path, GridShape shape, TurnMeasure measure) {
        indexes.clear();
        halfTurns = 0;
        int heading = -1;
        for (int i = 1; i < path.size(); i++) {
            int from = path.get(i - 1);
            int to = path.get(i);
            int direction = Direction.of(shape.x(to) - shape.x(from), shape.y(to) - shape.y(from));
            if (direction == heading) continue;
            if (heading >= 0) halfTurns += measure.halfTurns(Direction.axis(heading), Direction.axis(direction));
            indexes.addInt(i - 1);
            heading = direction;
        }
        if (path.size() > 0) indexes.addInt(path.size() - 1);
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
}
