package dev.cairn.text.directions;

import dev.cairn.runtime.Street;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Decides what to say at one crossing, with no regard to those before or after it. */
final class Instructions {
    /** The arms of a fork go on within so many degrees, and are no farther apart. */
    private static final double FORK_DEGREES = 60;

    private static final double FAST_FORK_DEGREES = 75;
    private static final double FORK_SPREAD = 70;

    private static final double HAIRPIN_DEGREES = 140;

    /** The arms of a T are within so many degrees of a right angle. */
    private static final double TEE_SLACK = 40;

    private Instructions() {}

    static Instruction at(Crossing at) {
        if (turnsRound(at)) return Instruction.TURN_ROUND;
        if (at.from().is(Street.Kind.FERRY) && at.onto().is(Street.Kind.FERRY)) return at.say(Maneuver.SUPPRESSED);
        Instruction said = Roundabouts.at(at).or(() -> onFastRoads(at)).orElseGet(() -> onStreets(at));
        return said.maneuver().isSilent() && !at.from().hasModeOf(at.onto()) ? at.say(Maneuver.NOTIFICATION) : said;
    }

    /** Where one route follows another the other arms are unknown, so any turn is told. */
    static Instruction atJoint(Crossing at) {
        Instruction said = at(at);
        if (!said.maneuver().isSilent()
                || at.bend(at.onto()) <= Modifier.SLIGHT_DEGREES
                || Roundabouts.isOnRing(at.onto())) return said;
        return at.say(at.from().continues(at.onto()) ? Maneuver.CONTINUE : Maneuver.TURN);
    }

    /** On the spot, or round the end of the island between two carriageways. */
    private static boolean turnsRound(Crossing at) {
        return at.in() == at.out()
                || (at.arms().size() > 2
                        && at.bend(at.onto()) > HAIRPIN_DEGREES
                        && at.from().continues(at.onto())
                        && at.from().sign().isOneWay()
                        && at.onto().sign().isOneWay()
                        && !Roundabouts.isOnRing(at.from())
                        && !Roundabouts.isOnRing(at.onto()));
    }

    /** Where roads part or join at a narrow angle, the side that counts is that of the motorway, whichever way one's own bends. */
    private static Optional<Instruction> onFastRoads(Crossing at) {
        Comparator<Arm> byBend = Comparator.comparingDouble(at::bend);
        if (at.onto().sign().isLink() && at.from().isFast()) {
            Optional<Arm> main = at.choices()
                    .filter(other -> other.is(Street.Kind.MOTORWAY) && at.bend(other) < 90)
                    .min(byBend);
            if (main.isPresent() && at.bend(at.onto()) <= Modifier.SLIGHT_DEGREES)
                return Optional.of(
                        new Instruction(Maneuver.OFF_RAMP, Modifier.slight(at.angle() > at.angle(main.get()))));
            if (main.isPresent()
                    || (at.from().is(Street.Kind.MOTORWAY) && at.choices().anyMatch(other -> !other.isFast())))
                return Optional.of(at.say(Maneuver.OFF_RAMP));
        }
        if (!at.onto().is(Street.Kind.MOTORWAY)
                || !at.from().isFast()
                || at.bend(at.onto()) > FORK_DEGREES
                || !rivals(at).isEmpty()) return Optional.empty();
        // The motorway comes from behind, on the side that the traveller moves to.
        return at.others()
                .filter(other -> other.is(Street.Kind.MOTORWAY) && at.bend(other) > 90)
                .filter(other -> at.from().is(Street.Kind.RAMP)
                        || (other.continues(at.onto()) && !at.from().continues(at.onto())))
                .max(byBend)
                .map(main -> new Instruction(Maneuver.MERGE, Modifier.slight(at.angle(main) > 0)));
    }

    private static Instruction onStreets(Crossing at) {
        boolean isOntoRamp = at.onto().is(Street.Kind.RAMP) && !at.from().isFast();
        if (Obviousness.isObvious(at)) return isOntoRamp ? at.say(Maneuver.ON_RAMP) : obvious(at);
        Optional<Arm> obvious = at.choices()
                .filter(other -> Obviousness.isObvious(at.taking(other)))
                .findFirst();
        List<Arm> rivals = rivals(at);
        if (obvious.isEmpty() && !rivals.isEmpty()) return new Instruction(Maneuver.FORK, side(at, rivals));
        Maneuver maneuver = isOntoRamp
                ? Maneuver.ON_RAMP
                : at.from().continues(at.onto()) ? Maneuver.CONTINUE : isTee(at) ? Maneuver.END_OF_ROAD : Maneuver.TURN;
        // Of two arms that go straight on, only one can be called so.
        Optional<Arm> ahead =
                obvious.filter(other -> Math.max(at.bend(other), at.bend(at.onto())) <= Modifier.STRAIGHT_DEGREES);
        return ahead.isPresent() ? new Instruction(maneuver, side(at, List.of(ahead.get()))) : at.say(maneuver);
    }

    /** One who joins a street that runs through must give way, and so is told to turn. */
    private static Instruction obvious(Crossing at) {
        if (!Names.isNews(at.from().street(), at.onto().street())) return at.say(Maneuver.SUPPRESSED);
        boolean joinsStreet = at.others()
                .anyMatch(other -> other.continues(at.onto())
                        && at.bend(other) > 90
                        && Math.abs(Math.IEEEremainder(
                                        other.bearing() - at.onto().bearing(), 360))
                                > 180 - Modifier.SLIGHT_DEGREES);
        return at.say(joinsStreet ? Maneuver.TURN : Maneuver.NEW_NAME);
    }

    /** The choices that make a fork with the arm that is taken. */
    private static List<Arm> rivals(Crossing at) {
        Arm onto = at.onto();
        double widest = onto.isFast() && onto.sign().isOneWay() ? FAST_FORK_DEGREES : FORK_DEGREES;
        if (at.bend(onto) > widest) return List.of();
        return at.choices()
                .filter(other -> at.bend(other) <= widest
                        && (onto.isFast() || Math.abs(at.angle(other) - at.angle()) <= FORK_SPREAD)
                        && other.isMinor() == onto.isMinor()
                        && other.sign().isLink() == onto.sign().isLink()
                        && other.isFast() == onto.isFast()
                        && Math.abs(onto.lead(other)) <= 1)
                .toList();
    }

    private static Modifier side(Crossing at, List<Arm> rivals) {
        long toTheLeft =
                rivals.stream().filter(rival -> at.angle(rival) < at.angle()).count();
        return toTheLeft == 0 || toTheLeft == rivals.size() ? Modifier.slight(toTheLeft > 0) : Modifier.STRAIGHT;
    }

    private static boolean isTee(Crossing at) {
        return at.arms().size() == 3
                && Math.abs(at.bend(at.onto()) - 90) <= TEE_SLACK
                && at.others()
                        .allMatch(other -> Math.abs(at.angle(other) + Math.copySign(90, at.angle())) <= TEE_SLACK);
    }
}
