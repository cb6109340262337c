package dev.cairn.runtime.internal.query.smooth;

import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import dev.cairn.runtime.internal.query.unpack.Waypoints;
import org.agrona.collections.IntArrayList;

/**
 * Pulls a path on a grid taut, into straight lines between some of its cells. Unless the ends see each other, it looks ahead from each such <em>anchor</em>, from
 * waypoint to waypoint and in growing strides, until a line is not clear or costs more than the part of the path that it would replace. Then it bisects
 * the segment where that happened, since a path with the fewest turns does not turn at the corners that it passes. It belongs to one router.
 */
public final class Smoother {
    /** A line and a part of a path that are equally long differ by less, as a share. */
    private static final double SAME = 1e-9;

    private static final double SQRT2 = Math.sqrt(2);

    /** Bisecting stops within this share of the line. On game maps, going on to the last cell would save three thousandths of the length. */
    private static final int PRECISION = 16;

    /** After so many waypoints the stride grows. Each try follows the whole line, so a long staircase would take quadratic time. */
    private static final int SINGLE_STRIDES = 4;

    /** By position on the path, the length from its start. Unused where all cells cost 1, as no line is then longer. */
    private double[] lengths = {};

    /** The best line so far from the current anchor: the position where it ends, and its cost. */
    private int end;

    private double cost;

    /** Writes the positions of the anchors on the path, both its ends included, and returns the cost of their lines and of its jumps. */
    public double smooth(ChangedCells cells, PathBuffer path, Waypoints turns, IntArrayList anchors) {
        if (!cells.areUniform()) measure(cells, path);
        anchors.clear();
        anchors.pushInt(0);
        double total = 0;
        for (int anchor = 0, next = 0, last = -1; anchor < path.size() - 1; anchor = end) {
            while (turns.index(next) <= anchor) next++;
            end = turns.index(next);
            cost = cells.areUniform()
                    ? lengthOfMove(cells, path.get(anchor), path.get(end), end - anchor)
                    : lengths[end] - lengths[anchor];
            if (!jumpsAt(cells, path, anchor)) {
                boolean setsOut = last < next;
                if (setsOut) last = lastBeforeJump(cells, path, turns, next);
                if (last > next && !(setsOut && tryLine(cells, path, anchor, turns.index(last))))
                    lookAhead(cells, path, turns, anchor, next, last);
            }
            anchors.pushInt(end);
            total += cost;
        }
        return total;
    }

    /** The first waypoint from a given one on at which the path jumps or ends. */
    private static int lastBeforeJump(ChangedCells cells, PathBuffer path, Waypoints turns, int first) {
        int last = cells.built().portals().exist() ? first : turns.count() - 1;
        while (last < turns.count() - 1 && !jumpsAt(cells, path, turns.index(last))) last++;
        return last;
    }

    /** The line so far ends at the first of these waypoints. */
    private void lookAhead(ChangedCells cells, PathBuffer path, Waypoints turns, int anchor, int first, int last) {
        for (int ahead = first; ahead < last; ) {
            ahead = Math.min(last, ahead + 1 + (ahead - first) / SINGLE_STRIDES);
            if (tryLine(cells, path, anchor, turns.index(ahead))) continue;
            for (int failed = turns.index(ahead); failed - end > 1 + (end - anchor) / PRECISION; ) {
                int middle = (end + failed) >>> 1;
                if (!tryLine(cells, path, anchor, middle)) failed = middle;
            }
            return;
        }
    }

    private boolean tryLine(ChangedCells cells, PathBuffer path, int anchor, int position) {
        double line = Sight.cost(cells, path.get(anchor), path.get(position));
        if (Double.isInfinite(line)
                || (!cells.areUniform() && line > (lengths[position] - lengths[anchor]) * (1 + SAME))) return false;
        end = position;
        cost = line;
        return true;
    }

    private static boolean jumpsAt(ChangedCells cells, PathBuffer path, int position) {
        return cells.built().portals().exist()
                && cells.built().shape().isJump(path.get(position), path.get(position + 1));
    }

    private void measure(ChangedCells cells, PathBuffer path) {
        if (lengths.length < path.size()) lengths = new double[2 * path.size()];
        for (int i = 1; i < path.size(); i++)
            lengths[i] = lengths[i - 1] + lengthOfMove(cells, path.get(i - 1), path.get(i), 1);
    }

    /** That of one jump, or of so many steps in a line, at the mean cost of its ends. */
    private static double lengthOfMove(ChangedCells cells, int from, int to, int steps) {
        GridShape shape = cells.built().shape();
        if (steps == 1 && shape.isJump(from, to)) return cells.built().portals().lengthBetween(from, to);
        return steps
                * (Direction.isDiagonal(shape.direction(from, to)) ? SQRT2 : 1)
                * (cells.cost(from) + cells.cost(to))
                / 2;
    }
}
