package dev.cairn.runtime.internal.map.grid;

/**
 * What a change of direction costs. The unit is half a turn, so that 45° is a whole number. An <em>axis</em> is a
 * direction or its opposite.
 */
public enum TurnMeasure {
    /** Every change of direction is one turn. */
    COUNT,
    /** Every 45° are half a turn. */
    ANGLE;

    /** Between two axes. That is exact up to 90°, and only closed steps make a shortest path turn by more. */
    public int halfTurns(int axis, int nextAxis) {
        int apart = axis ^ nextAxis;
        return apart == 0 ? 0 : this == ANGLE ? 2 - (apart & 1) : 2;
    }

    /** Between two directions, of which either may be {@link Headings#ANY}. */
    public int between(int direction, int next) {
        if (direction == next || direction == Headings.ANY || next == Headings.ANY) return 0;
        return this == ANGLE ? Direction.eighthsBetween(direction, next) : 2;
    }
}
