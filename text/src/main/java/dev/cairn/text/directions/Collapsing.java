package dev.cairn.text.directions;

import dev.cairn.runtime.RoadClass;
import dev.cairn.runtime.RoadSign;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Joins steps that a traveller sees as one. A map draws a large junction as several small ones, with a slip road or a
 * gap between two carriageways, and gives a bridge a name of its own. It keeps the last few steps, which the next may
 * still change.
 */
final class Collapsing {
    /** Two crossings within so many metres are one junction. */
    private static final double JUNCTION_METRES = 30;

    /** A street that steps aside by no more goes straight on. */
    private static final double STAGGER_METRES = 3;

    private static final double GAP_METRES = 60;
    private static final double SLIP_ROAD_METRES = 200;

    /** A street's name is worth a step if it lasts so long. */
    private static final double NAME_METRES = 105;

    /** The same where the street before it then comes back, as after a bridge. */
    private static final double INTERLUDE_METRES = 2000;

    private static final double REVERSED_DEGREES = 145;
    private static final int UNSETTLED = 3;

    private final List<Step> steps = new ArrayList<>();

    /** Takes the step from one crossing to the next. */
    void add(Step next) {
        if (!steps.isEmpty() && join(last(), next)) return;
        if (steps.size() > 1 && last().maneuver() == Maneuver.SUPPRESSED)
            steps.get(steps.size() - 2).absorb(steps.remove(steps.size() - 1));
        append(next);
    }

    private Step last() {
        return steps.get(steps.size() - 1);
    }

    /** Makes one maneuver of two if they are that. */
    private boolean join(Step first, Step second) {
        if (!isPlain(first) || !isPlain(second)) return false;
        Optional<Instruction> both = together(first, second);
        if (both.isEmpty()) return false;
        boolean isRenamed = second.maneuver() != Maneuver.SUPPRESSED
                || !Names.label(second.onto().street()).isEmpty();
        if (goesOn(first) && !goesOn(second)) first.turnHere();
        first.say(both.get(), isRenamed ? second.onto() : first.onto());
        first.absorb(second);
        if (first.maneuver().isSilent()) append(steps.remove(steps.size() - 1));
        return true;
    }

    private static boolean isPlain(Step step) {
        return switch (step.maneuver()) {
            case TURN, CONTINUE, NEW_NAME, END_OF_ROAD, FORK, ON_RAMP, OFF_RAMP, MERGE, SUPPRESSED ->
                step.at().from().hasModeOf(step.onto())
                        && step.at().in() != step.at().out();
            default -> false;
        };
    }

    /** The one instruction for two steps, if they are one maneuver. */
    private static Optional<Instruction> together(Step first, Step second) {
        if (isUturn(first, second)) return Optional.of(Instruction.TURN_ROUND);
        if (first.modifier() == Modifier.UTURN) return Optional.empty();
        if (isStaggered(first, second)) return Optional.of(new Instruction(Maneuver.NEW_NAME, Modifier.STRAIGHT));
        Instruction turn = new Instruction(
                staysOn(first, second) ? Maneuver.CONTINUE : Maneuver.TURN,
                Modifier.of(first.at().angle(second.onto())));
        if (misleads(first, second)) return Optional.empty();
        if (isSlipRoad(first, second)) return Optional.of(turn);
        if (first.metresSinceTurn() > JUNCTION_METRES) return Optional.empty();
        if (crossesStraight(first, second)) return Optional.of(new Instruction(Maneuver.NEW_NAME, turn.modifier()));
        if (goesOn(first) && isTurn(second)) return Optional.of(turn);
        if (!isTurn(first) || !completesTurn(second, turn)) return Optional.empty();
        return Optional.of(new Instruction(
                first.maneuver() == Maneuver.END_OF_ROAD ? first.maneuver() : turn.maneuver(),
                turn.modifier() == Modifier.STRAIGHT ? first.modifier() : turn.modifier()));
    }

    private static boolean staysOn(Step first, Step second) {
        return first.at().from().continues(second.onto());
    }

    /** Back along the same street, by a gap that is short, divides two carriageways, or leads nowhere else. */
    private static boolean isUturn(Step first, Step second) {
        boolean isDivided =
                first.at().from().sign().isOneWay() && second.onto().sign().isOneWay();
        return staysOn(first, second)
                && first.at().bend(second.onto()) > REVERSED_DEGREES
                && first.metresSinceTurn() <= GAP_METRES
                && (first.metresSinceTurn() <= JUNCTION_METRES
                        || isDivided
                        || first.onto().sign().isLink()
                        || !hasChoice(second));
    }

    /** Whether the two together lead to the other side than the traveller must first take, as an S-bend or a loop may. */
    private static boolean misleads(Step first, Step second) {
        Crossing at = first.at();
        double whole = at.angle(second.onto());
        return whole * at.angle() < 0
                && Math.abs(whole) > Modifier.STRAIGHT_DEGREES
                && (Math.abs(at.angle()) > Modifier.SLIGHT_DEGREES || Math.abs(whole) > REVERSED_DEGREES);
    }

    /** Straight across a dual carriageway, whose gap may have the name of either street. */
    private static boolean crossesStraight(Step first, Step second) {
        if (!goesOn(first) || first.at().bend(second.onto()) > Modifier.SLIGHT_DEGREES) return false;
        if (goesOn(second)) return staysOn(first, second) || first.maneuver().isSilent();
        return staysOn(first, second) && isTurn(second) && isSlight(second);
    }

    /** Whether a step right after a turn needs no word of its own, given what the two make together. */
    private static boolean completesTurn(Step second, Instruction both) {
        return goesOn(second)
                || (isTurn(second) && both.modifier() != Modifier.STRAIGHT && (!hasChoice(second) || isSlight(second)));
    }

    private static boolean isSlight(Step step) {
        return Math.abs(step.at().angle()) <= Modifier.SLIGHT_DEGREES;
    }

    /** Whether a traveller would go that way untold. */
    private static boolean goesOn(Step step) {
        return step.maneuver().isSilent()
                || (step.maneuver() == Maneuver.TURN
                        && step.metresSinceTurn() == step.metres()
                        && step.at().onto().equals(step.onto())
                        && Obviousness.isObvious(step.at()));
    }

    private static boolean isTurn(Step step) {
        return step.maneuver() == Maneuver.TURN
                || step.maneuver() == Maneuver.CONTINUE
                || step.maneuver() == Maneuver.END_OF_ROAD;
    }

    private static boolean hasChoice(Step step) {
        return step.at().choices().findAny().isPresent();
    }

    private static boolean isStaggered(Step first, Step second) {
        return first.metres() <= STAGGER_METRES
                && first.crossings().size() == 1
                && isTurn(first)
                && isTurn(second)
                && first.at().bend(second.onto()) <= Modifier.STRAIGHT_DEGREES
                && first.at().choices().allMatch(other -> first.at().bend(other) > Modifier.SLIGHT_DEGREES);
    }

    /** A short one-way link that cuts the corner of a junction. On a motorway it is an exit instead. */
    private static boolean isSlipRoad(Step first, Step second) {
        RoadSign link = first.at().onto().sign();
        return link.isOneWay()
                && link.isLink()
                && link.roadClass() != RoadClass.MOTORWAY
                && !first.maneuver().isSilent()
                && first.metres() <= SLIP_ROAD_METRES
                && !second.onto().sign().isLink()
                && first.at().bend(second.onto()) > Modifier.SLIGHT_DEGREES
                && second.at().choices().allMatch(other -> second.at().bend(other) > 90);
    }

    private void append(Step next) {
        if (next.maneuver() != Maneuver.SUPPRESSED) dropBriefName(next);
        // A bend that needs no word may still begin a U-turn, so it waits for the next step.
        boolean mayBeginTurn = next.maneuver() == Maneuver.SUPPRESSED
                && !isSlight(next)
                && next.at().arms().size() > 2;
        boolean isKept = steps.isEmpty()
                || mayBeginTurn
                || !next.maneuver().isSilent()
                || (next.maneuver() == Maneuver.NEW_NAME
                        && Names.isNews(last().onto().street(), next.onto().street()));
        if (!isKept) {
            last().absorb(next);
            return;
        }
        // The end of a road is a landmark only for one who has passed other turnings.
        if (next.maneuver() == Maneuver.END_OF_ROAD && last().crossings().size() < 2)
            next.say(new Instruction(Maneuver.TURN, next.modifier()), next.onto());
        steps.add(next);
    }

    private void dropBriefName(Step next) {
        if (steps.size() < 2 || last().maneuver() != Maneuver.NEW_NAME) return;
        Step before = steps.get(steps.size() - 2);
        boolean comesBack =
                next.maneuver() == Maneuver.NEW_NAME && before.onto().continues(next.onto());
        if (last().metres() < (comesBack ? INTERLUDE_METRES : NAME_METRES))
            before.absorb(steps.remove(steps.size() - 1));
    }

    /** Hands out the steps that nothing can change any more, which after the arrival are all. */
    List<Step> drain() {
        boolean hasArrived = !steps.isEmpty() && last().maneuver() == Maneuver.ARRIVE;
        List<Step> settled = steps.subList(0, hasArrived ? steps.size() : Math.max(0, steps.size() - UNSETTLED));
        List<Step> copy = List.copyOf(settled);
        settled.clear();
        return copy;
    }
}
