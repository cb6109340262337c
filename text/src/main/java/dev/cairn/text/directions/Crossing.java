package dev.cairn.text.directions;

import dev.cairn.runtime.RoadPart;
import dev.cairn.runtime.Street;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A junction as a route meets it.
 *
 * @param branches by rising bearing
 * @param in the position of the one that the route came by, or -1 where it starts
 * @param out that of the one that it takes, or -1 where it ends
 */
public record Crossing(double lon, double lat, List<RoadPart.Branch> branches, int in, int out) {
    /** The degrees by which a road may bend and still go straight on, bend slightly, or be no sharp turn. */
    private static final double STRAIGHT = 20;

    private static final double SLIGHT = 50;
    private static final double PLAIN = 135;
    private static final double SHARP = 175;

    /** Roads that leave within so many degrees of each other make a fork. */
    private static final double FORK = 40;

    Street from() {
        return branches.get(in).street();
    }

    Street onto() {
        return branches.get(out).street();
    }

    /** The direction of travel before, or 0. */
    public double bearingBefore() {
        return in < 0 ? 0 : (branches.get(in).bearing() + 180) % 360;
    }

    /** The same after. */
    public double bearingAfter() {
        return out < 0 ? 0 : branches.get(out).bearing();
    }

    /** The degrees to the right into a branch. */
    private double angle(RoadPart.Branch branch) {
        return Math.IEEEremainder(branch.bearing() - bearingBefore(), 360);
    }

    private double angle() {
        return angle(branches.get(out));
    }

    /** The branches that the route neither comes by nor takes. */
    private Stream<RoadPart.Branch> others() {
        return IntStream.range(0, branches.size())
                .filter(i -> i != in && i != out)
                .mapToObj(branches::get);
    }

    /** Whether a roundabout could have been left here. */
    boolean hasExit() {
        return others().anyMatch(other -> other.isAllowed() && other.street().kind() != Street.Kind.ROUNDABOUT);
    }

    /** What must be said here, unless the way on is obvious. */
    Optional<Maneuver> maneuver() {
        Street.Kind before = from().kind();
        Street.Kind after = onto().kind();
        if (turnsRound()) return Optional.of(Maneuver.CONTINUE);
        if (before == Street.Kind.ROUNDABOUT)
            return Optional.of(Maneuver.EXIT_ROUNDABOUT).filter(unused -> after != before);
        if (after == Street.Kind.ROUNDABOUT) return Optional.of(Maneuver.ROUNDABOUT);
        if (after == Street.Kind.RAMP && before != after)
            return Optional.of(before == Street.Kind.MOTORWAY ? Maneuver.OFF_RAMP : Maneuver.ON_RAMP);
        if (before == Street.Kind.RAMP
                && after == Street.Kind.MOTORWAY
                && Math.abs(angle()) < SLIGHT
                && rivals().findAny().isEmpty()) return Optional.of(Maneuver.MERGE);
        Optional<Maneuver> choice = amongStreets();
        return before != after
                        && (hasOwnMode(before) || hasOwnMode(after))
                        && choice.orElse(Maneuver.NEW_NAME) == Maneuver.NEW_NAME
                ? Optional.of(Maneuver.NOTIFICATION)
                : choice;
    }

    private Optional<Maneuver> amongStreets() {
        boolean staysOn = isSame(from(), onto());
        boolean isRenamed = !staysOn && !(label(from()) + label(onto())).isEmpty();
        double bend = Math.abs(angle());
        if (rivals().findAny().isPresent()) return Optional.of(Maneuver.FORK);
        boolean isObvious = bend < SLIGHT
                ? staysOn || choices().noneMatch(other -> Math.abs(angle(other)) < bend)
                : !isRenamed && choices().findAny().isEmpty() && (staysOn || branches.size() <= 2);
        if (isObvious) return Optional.of(Maneuver.NEW_NAME).filter(unused -> isRenamed);
        if (staysOn) return Optional.of(Maneuver.CONTINUE);
        boolean isTee = branches.size() == 3
                && bend >= SLIGHT
                && others().allMatch(other -> angle(other) * Math.signum(angle()) <= -SLIGHT);
        return Optional.of(isTee ? Maneuver.END_OF_ROAD : Maneuver.TURN);
    }

    /** The other roads that a traveller might take by mistake. One on a street does not take a driveway for it. */
    private Stream<RoadPart.Branch> choices() {
        return others().filter(other -> other.isAllowed()
                && (other.street().kind() != Street.Kind.MINOR || onto().kind() == Street.Kind.MINOR));
    }

    /** The roads of the same kind beside the one taken, where all go on ahead. The name tells streets apart, but not the carriageways of fast roads. */
    private Stream<RoadPart.Branch> rivals() {
        boolean isFast = onto().kind() == Street.Kind.MOTORWAY || onto().kind() == Street.Kind.RAMP;
        return choices()
                .filter(other -> other.street().kind() == onto().kind()
                        && Math.abs(angle()) < SLIGHT
                        && Math.abs(angle(other)) < SLIGHT
                        && Math.abs(angle(other) - angle()) < FORK
                        && (isFast || isSame(from(), other.street()) || !isSame(from(), onto())));
    }

    private boolean turnsRound() {
        return in == out || (Math.abs(angle()) > SHARP && from().equals(onto()));
    }

    /** The change of direction in OSRM's words. */
    String modifier(Maneuver maneuver) {
        if (turnsRound()) return "uturn";
        double bend = Math.abs(angle());
        Optional<String> side = bend < SLIGHT ? side(maneuver) : Optional.empty();
        if (side.isPresent()) return side.get();
        if (bend < STRAIGHT) return "straight";
        return (bend < SLIGHT ? "slight " : bend > PLAIN ? "sharp " : "") + (angle() > 0 ? "right" : "left");
    }

    /** Where roads part or join at a narrow angle, the side that counts is that of the other roads, whichever way one's own bends. */
    private Optional<String> side(Maneuver maneuver) {
        return switch (maneuver) {
            case FORK ->
                Optional.of(
                        rivals().allMatch(rival -> angle(rival) < angle())
                                ? "slight right"
                                : rivals().allMatch(rival -> angle(rival) > angle()) ? "slight left" : "straight");
            case OFF_RAMP -> motorways(true).min(straightness()).map(main -> slight(angle() > angle(main)));
            // The motorway comes from behind, on the side that the traveller moves to.
            case MERGE -> motorways(false).max(straightness()).map(main -> slight(angle(main) > 0));
            default -> Optional.empty();
        };
    }

    private Stream<RoadPart.Branch> motorways(boolean isAhead) {
        return others().filter(other ->
                other.street().kind() == Street.Kind.MOTORWAY && (Math.abs(angle(other)) < 90) == isAhead);
    }

    private Comparator<RoadPart.Branch> straightness() {
        return Comparator.comparingDouble(other -> Math.abs(angle(other)));
    }

    private static String slight(boolean isRight) {
        return isRight ? "slight right" : "slight left";
    }

    private static boolean hasOwnMode(Street.Kind kind) {
        return kind == Street.Kind.FERRY || kind == Street.Kind.PUSHING;
    }

    /** Two roads with neither name nor number are not known to be one. */
    private static boolean isSame(Street one, Street other) {
        return !label(one).isEmpty() && label(one).equals(label(other));
    }

    /** A street's name, or else its number. */
    public static String label(Street street) {
        return street.name().isEmpty() ? street.ref() : street.name();
    }
}
