package dev.cairn.runtime.internal.query.unpack;

import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Headings;

/**
 * Tells whether the index may have counted too few turns for its path, so that another could have fewer. It never counts too
 * many, so any other path of its choice is the best. It belongs to one router.
 */
public final class TurnCheck {
    private final Places places;
    private final Waypoints waypoints = new Waypoints();

    public TurnCheck(Places places) {
        this.places = places;
    }

    public boolean isInDoubt(PathBuffer path, Headings headings) {
        int last = path.size() - 1;
        if (last < 1 || !places.specialCells().exist()) return false;
        if (missesHeading(headings.from(), path.get(0), path.get(1))
                || missesHeading(headings.to(), path.get(last), path.get(last - 1))) return true;
        if (!places.mayTurnSharply()) return false;
        waypoints.find(path, places.freespace().shape(), places.turnMeasure(), headings);
        return waypoints.turnsSharply();
    }

    /** At the end of a portal the index charges no turn for a heading, which is right only for a path that jumps there. */
    private boolean missesHeading(int heading, int end, int next) {
        return heading != Headings.ANY
                && places.portals().isEnd(end)
                && !places.freespace().shape().isJump(end, next);
    }
}
