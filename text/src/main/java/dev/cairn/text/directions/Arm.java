package dev.cairn.text.directions;

import dev.cairn.runtime.RoadClass;
import dev.cairn.runtime.RoadPart;
import dev.cairn.runtime.RoadSign;
import dev.cairn.runtime.Street;

/**
 * A road at a {@link Crossing}.
 *
 * @param bearing the degrees clockwise from north in which it leaves
 * @param isAllowed whether the route might have taken it
 */
public record Arm(Street street, RoadSign sign, double bearing, boolean isAllowed) {
    static Arm of(RoadPart.Branch branch, RoadSign sign) {
        return new Arm(branch.street(), sign, branch.bearing(), branch.isAllowed());
    }

    boolean is(Street.Kind kind) {
        return street.kind() == kind;
    }

    /** A motorway or a trunk road, or a ramp of one. */
    boolean isFast() {
        return is(Street.Kind.MOTORWAY) || is(Street.Kind.RAMP);
    }

    /** A service road, a track or a path, which nobody mistakes for the way that a street goes on. */
    boolean isMinor() {
        return sign.roadClass().compareTo(RoadClass.SERVICE) >= 0;
    }

    /** By how many classes it is more important than another. */
    @SuppressWarnings("EnumOrdinal") // They are declared in that order.
    int lead(Arm other) {
        return other.sign.roadClass().ordinal() - sign.roadClass().ordinal();
    }

    /** Whether it is known to be the same street. */
    boolean continues(Arm other) {
        return Names.areSame(street, other.street);
    }

    /** Whether both are travelled by the same means. */
    boolean hasModeOf(Arm other) {
        return is(Street.Kind.FERRY) == other.is(Street.Kind.FERRY)
                && is(Street.Kind.PUSHING) == other.is(Street.Kind.PUSHING);
    }
}
