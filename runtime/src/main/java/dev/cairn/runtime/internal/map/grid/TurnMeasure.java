package dev.cairn.runtime.internal.map.grid;

/** What a change of axis costs, in half turns. No shortest path turns by more than 90°, so axes are enough. */
public enum TurnMeasure {
    /** Every change of direction is one turn. */
    COUNT,
    /** Every 45° are half a turn. */
    ANGLE;

    public int halfTurns(int axis, int nextAxis) {
        int apart = axis ^ nextAxis;
        return apart == 0 ? 0 : this == ANGLE ? 2 - (apart & 1) : 2;
    }
}
