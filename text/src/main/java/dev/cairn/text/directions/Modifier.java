package dev.cairn.text.directions;

import java.util.Locale;

/** A change of direction. The names, in small letters and with spaces, are OSRM's, and so are the angles between them. */
public enum Modifier {
    UTURN,
    SHARP_LEFT,
    LEFT,
    SLIGHT_LEFT,
    STRAIGHT,
    SLIGHT_RIGHT,
    RIGHT,
    SHARP_RIGHT;

    /** The degrees by which a road may bend and still go straight on, bend slightly, or make no sharp turn. */
    static final double STRAIGHT_DEGREES = 20;

    static final double SLIGHT_DEGREES = 40;
    private static final double PLAIN_DEGREES = 120;
    private static final double SHARP_DEGREES = 175;

    /** For so many degrees to the right. */
    static Modifier of(double angle) {
        double bend = Math.abs(angle);
        if (bend <= STRAIGHT_DEGREES) return STRAIGHT;
        if (bend <= SLIGHT_DEGREES) return slight(angle > 0);
        if (bend <= PLAIN_DEGREES) return angle > 0 ? RIGHT : LEFT;
        return bend > SHARP_DEGREES ? UTURN : angle > 0 ? SHARP_RIGHT : SHARP_LEFT;
    }

    static Modifier slight(boolean isRight) {
        return isRight ? SLIGHT_RIGHT : SLIGHT_LEFT;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
