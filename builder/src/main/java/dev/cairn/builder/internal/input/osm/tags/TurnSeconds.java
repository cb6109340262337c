package dev.cairn.builder.internal.input.osm.tags;

/** The seconds that a profile loses at a junction, as its {@code turn_seconds} has them. */
public record TurnSeconds(double straight, double left, double right, double uTurn, double signals) {
    private static final double RIGHT_ANGLE = 90;

    public boolean areAllZero() {
        return straight + left + right + uTurn + signals == 0;
    }

    /** For a turn of so many degrees to the right. It goes evenly from that of straight on to its side's, which it reaches at a right angle. */
    public double ofAngle(double degrees) {
        return straight + ((degrees < 0 ? left : right) - straight) * Math.min(1, Math.abs(degrees) / RIGHT_ANGLE);
    }
}
