package dev.cairn.text.directions;

import dev.cairn.runtime.RoadClass;
import dev.cairn.runtime.RoadSign;
import dev.cairn.runtime.Street;
import java.util.Optional;
import java.util.stream.Stream;

/** What is said on entering and leaving a roundabout, and how its exits count. */
final class Roundabouts {
    private Roundabouts() {}

    /** Empty unless the route is on a roundabout here. One who leaves by the very junction of entering is only told to leave. */
    static Optional<Instruction> at(Crossing at) {
        if (isOnRing(at.onto()))
            return Optional.of(at.say(isOnRing(at.from()) ? Maneuver.SUPPRESSED : entering(at.onto())));
        Optional<Arm> ring = isOnRing(at.from())
                ? Optional.of(at.from())
                : at.choices()
                        .filter(other ->
                                isOnRing(other) && exitsBeside(at.taking(other)).anyMatch(at.onto()::equals))
                        .findFirst();
        return ring.map(arm -> at.say(
                arm.sign().circle() == RoadSign.Circle.ROTARY ? Maneuver.EXIT_ROTARY : Maneuver.EXIT_ROUNDABOUT));
    }

    private static Maneuver entering(Arm ring) {
        return switch (ring.sign().circle()) {
            case ROTARY -> Maneuver.ROTARY;
            case SMALL -> Maneuver.ROUNDABOUT_TURN;
            case NONE, ROUNDABOUT -> Maneuver.ROUNDABOUT;
        };
    }

    static boolean isOnRing(Arm arm) {
        return arm.is(Street.Kind.ROUNDABOUT);
    }

    /** Whether one who goes on along the ring passes an exit here. A driveway is none, as signs do not show it. */
    static boolean passesExit(Crossing at) {
        if (!isOnRing(at.onto())) return false;
        Stream<Arm> exits = isOnRing(at.from()) ? at.choices().filter(other -> !isOnRing(other)) : exitsBeside(at);
        return exits.anyMatch(exit ->
                exit.sign().roadClass() != RoadClass.SERVICE || at.onto().isMinor());
    }

    /** For one who enters, the exits that come after the entrance. The ring comes from one side, and they are on the other. */
    private static Stream<Arm> exitsBeside(Crossing at) {
        return at.others()
                .filter(Roundabouts::isOnRing)
                .limit(1)
                .flatMap(behind -> at.choices()
                        .filter(other ->
                                !isOnRing(other) && (at.angle(other) > at.angle()) == (at.angle(behind) < at.angle())));
    }
}
