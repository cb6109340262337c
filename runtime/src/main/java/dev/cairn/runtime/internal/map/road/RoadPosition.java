package dev.cairn.runtime.internal.map.road;

/**
 * A position, as {@link Roads} counts them, with the road that it is on.
 *
 * @param directions a bit for each lane of the road by which it may be left or reached
 */
public record RoadPosition(int road, double position, int directions) {
    public static final int FORWARD = 1;
    public static final int BACKWARD = 2;
    public static final int BOTH = FORWARD | BACKWARD;

    public boolean allows(int lane) {
        return (directions >> lane % 2 & 1) != 0;
    }

    public boolean isFree() {
        return directions == BOTH;
    }

    public RoadPosition facing(int others) {
        return new RoadPosition(road, position, others);
    }
}
