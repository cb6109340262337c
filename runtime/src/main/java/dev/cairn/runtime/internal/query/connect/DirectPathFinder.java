package dev.cairn.runtime.internal.query.connect;

import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Run;
import dev.cairn.runtime.internal.map.ray.Clearances;

/**
 * Looks for the {@linkplain Connector#direct direct path} between two cells by the {@link Clearances}: one of two
 * segments, or else a <em>zigzag</em>, whose inner segment lies between two parts of its outer one. It has no state.
 */
sealed class DirectPathFinder permits CachingDirectPathFinder {
    final Freespace freespace;
    final Clearances clearances;

    DirectPathFinder(Freespace freespace, Clearances clearances) {
        this.freespace = freespace;
        this.clearances = clearances;
    }

    final int find(int from, int to) {
        long path = freespace.path(from, to, Freespace.DIAGONAL_FIRST);
        int one = Freespace.firstRun(path);
        int other = Freespace.secondRun(path);
        int oneAhead = openSteps(from, one);
        if (Run.steps(other) == 0) return oneAhead == Run.steps(one) ? Freespace.DIAGONAL_FIRST : Connector.NO_WAY;
        int otherAhead = openSteps(from, other);
        if (oneAhead == Run.steps(one) && arrives(to, other)) return Freespace.DIAGONAL_FIRST;
        if (otherAhead == Run.steps(other) && arrives(to, one)) return Freespace.STRAIGHT_FIRST;
        int waiting = zigzag(from, to, one, oneAhead, other);
        if (waiting > 0) return waiting << 1 | Freespace.DIAGONAL_FIRST;
        waiting = zigzag(from, to, other, otherAhead, one);
        return waiting > 0 ? waiting << 1 | Freespace.STRAIGHT_FIRST : Connector.NO_WAY;
    }

    final int find(int from, int to, int bend) {
        long path = freespace.path(from, to, bend);
        int first = Freespace.firstRun(path);
        int second = Freespace.secondRun(path);
        int ahead = openSteps(from, first);
        if (ahead == Run.steps(first) && arrives(to, second)) return bend;
        int waiting = zigzag(from, to, first, ahead, second);
        return waiting > 0 ? waiting << 1 | bend : Connector.NO_WAY;
    }

    private boolean arrives(int to, int run) {
        return openSteps(to, run ^ Run.REVERSED) == Run.steps(run);
    }

    /**
     * How many steps of the outer run to leave for after the inner one so that the path is open, or 0. An inner run that
     * has slid as far as it can has a jump point on it, so the skips lead there.
     */
    private int zigzag(int from, int to, int outer, int openAhead, int inner) {
        int last = Math.min(openAhead, Run.steps(outer) - 1);
        int before = Math.max(0, Run.steps(outer) - openSteps(to, outer ^ Run.REVERSED) - 1);
        if (before >= last) return 0;
        int direction = Run.direction(outer);
        int turn = firstTurn(
                from, direction, inner, Math.max(before, stepsWithoutTurn(from, direction, inner, last)), last);
        return turn > last ? 0 : Run.steps(outer) - turn;
    }

    /** The fewest steps along a ray, more than {@code before}, after which a skip ends and an inner run is open. If it would be more than {@code last}, it is any such number. */
    final int firstTurn(int from, int direction, int inner, int before, int last) {
        int stride = freespace.shape().stride(direction);
        for (int steps = before; steps < last; ) {
            steps += clearances.skip(from + steps * stride, direction, last - steps);
            if (steps > last || clearances.isOpen(from + steps * stride, inner)) return steps;
        }
        return last + 1;
    }

    /** How much of a run from one of the two ends comes before a wall. */
    int openSteps(int end, int run) {
        return clearances.openSteps(end, run);
    }

    /** Some number of steps that the {@link #firstTurn} from the start is known to take more than. */
    int stepsWithoutTurn(int from, int direction, int inner, int last) {
        return 0;
    }
}
