package dev.cairn.runtime.internal.map.road;

/**
 * A position on a road, as {@link Roads} counts them.
 *
 * @param directions a bit for each direction of the road in which the position may be left or reached
 */
public record RoadPosition(int road, double position, int directions) {
    public static final int FORWARD = 1;
    public static final int BACKWARD = 2;
    public static final int BOTH = FORWARD | BACKWARD;

    public boolean allows(int directed) {
        return (directions >> directed % 2 & 1) != 0;
    }

    public boolean isFree() {
        return directions == BOTH;
    }

    public RoadPosition facing(int others) {
        return new RoadPosition(road, position, others);
    }
}
