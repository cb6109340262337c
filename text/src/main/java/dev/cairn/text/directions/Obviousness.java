package dev.cairn.text.directions;

/**
 * Tells whether a traveller who is told nothing would take the right arm of a crossing. One does if it goes about straight
 * on and stands out from each other choice, by its class, its name or its angle. The limits are fitted to the scenarios
 * that OSRM publishes for its guidance.
 */
final class Obviousness {
    /** A road that bends more is not seen as going on, unless nothing else could be. */
    private static final double WIDEST = 60;

    /** A right angle, as roads are mapped. */
    private static final double SQUARE = 100;

    private static final double CLEAR_RATIO = 1.5;

    /** A choice that bends by that ratio more, and so many degrees more, is no rival. */
    private static final double CLEARLY_MORE = 25;

    /** A road that keeps its name and bends no more is followed past any other, even on a motorway. A street may bend slightly. */
    private static final double DEAD_AHEAD = 5;

    private Obviousness() {}

    static boolean isObvious(Crossing at) {
        Arm onto = at.onto();
        if (at.arms().size() <= 2) return true;
        if (at.bend(onto) > WIDEST)
            return staysOn(at, onto)
                    && at.bend(onto) < SQUARE
                    && at.others().allMatch(other -> outranks(at, onto, other) && onto.lead(other) > 1)
                    && at.choices().allMatch(other -> other.isMinor() || at.bend(other) > Modifier.SLIGHT_DEGREES);
        return at.choices().allMatch(other -> standsOut(at, onto, other));
    }

    private static boolean standsOut(Crossing at, Arm onto, Arm other) {
        double bend = at.bend(onto);
        double otherBend = at.bend(other);
        boolean leavesStreet = staysOn(at, other)
                && !staysOn(at, onto)
                && !other.isMinor()
                && !other.sign().isLink();
        if (leavesStreet && otherBend <= (onto.lead(other) > 0 ? WIDEST : SQUARE)) return false;
        if (outranks(at, onto, other)) return true;
        if (outranks(at, other, onto) && otherBend <= WIDEST) return false;

        if (staysOn(at, onto)
                && !staysOn(at, other)
                && (bend <= DEAD_AHEAD
                        ? otherBend > bend
                        : !onto.isFast() && bend <= Modifier.SLIGHT_DEGREES && otherBend >= bend)) return true;
        return otherBend >= Math.max(CLEAR_RATIO * bend, bend + CLEARLY_MORE);
    }

    private static boolean staysOn(Crossing at, Arm arm) {
        return at.from().continues(arm);
    }

    /** Whether an arm keeps the class of the road so far, and another is plainly a lesser road. */
    private static boolean outranks(Crossing at, Arm arm, Arm other) {
        if (arm.isMinor() != other.isMinor()) return other.isMinor();
        if (arm.sign().isLink() != other.sign().isLink())
            return other.sign().isLink() && !at.from().sign().isLink();
        return arm.lead(at.from()) >= 0 && at.from().lead(other) > 0;
    }
}
