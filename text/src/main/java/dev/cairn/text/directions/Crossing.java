package dev.cairn.text.directions;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A junction as a route meets it.
 *
 * @param arms by rising bearing
 * @param in the position of the one that the route came by, or -1 where it starts
 * @param out that of the one that it takes, or -1 where it ends
 */
public record Crossing(double lon, double lat, List<Arm> arms, int in, int out) {
    Arm from() {
        return arms.get(in);
    }

    Arm onto() {
        return arms.get(out);
    }

    /** The direction of travel before, or 0. */
    public double bearingBefore() {
        return in < 0 ? 0 : (from().bearing() + 180) % 360;
    }

    /** The same after. */
    public double bearingAfter() {
        return out < 0 ? 0 : onto().bearing();
    }

    /** The degrees to the right into an arm, which may be one of a later crossing. */
    double angle(Arm arm) {
        return Math.IEEEremainder(arm.bearing() - bearingBefore(), 360);
    }

    double angle() {
        return angle(onto());
    }

    double bend(Arm arm) {
        return Math.abs(angle(arm));
    }

    /** The arms that the route neither comes by nor takes. */
    Stream<Arm> others() {
        return IntStream.range(0, arms.size()).filter(i -> i != in && i != out).mapToObj(arms::get);
    }

    /** Those of them that it might have taken. */
    Stream<Arm> choices() {
        return others().filter(Arm::isAllowed);
    }

    /** The same junction for one who takes another arm. */
    Crossing taking(Arm arm) {
        return new Crossing(lon, lat, arms, in, arms.indexOf(arm));
    }

    /** The one junction that this makes with the next, where the road between them has no length. */
    Crossing mergedWith(Crossing next) {
        List<Arm> all = Stream.of(Stream.of(from(), next.onto()), others(), next.others())
                .flatMap(some -> some)
                .sorted(Comparator.comparingDouble(Arm::bearing))
                .toList();
        return new Crossing(lon, lat, all, all.indexOf(from()), all.indexOf(next.onto()));
    }

    Instruction say(Maneuver maneuver) {
        return new Instruction(maneuver, Modifier.of(angle()));
    }
}
