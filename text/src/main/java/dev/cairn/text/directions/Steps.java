package dev.cairn.text.directions;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPart;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.RoadSign;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the routes of one leg into {@link Step}s, as they come. Each crossing gets its {@link Instructions instruction},
 * those of a roundabout become one, and then {@link Collapsing} joins what a traveller sees as one maneuver.
 */
public final class Steps {
    private final RoadMap roads;
    private final Collapsing steps = new Collapsing();

    /** The way from the last crossing, or on a roundabout from its entrance. */
    private @Nullable Step current;

    /** The last road so far. */
    private @Nullable Arm road;

    private int exitsPassed;

    public Steps(RoadMap roads) {
        this.roads = roads;
    }

    /** The names of a route's streets in order, with none twice in a row. */
    public static List<String> streets(RoadMap roads, RoadRoute route) {
        List<String> names = new ArrayList<>();
        for (RoadPart part : roads.parts(route)) {
            String name = Names.label(part.branches().get(part.out()).street());
            if (!name.isEmpty()
                    && (names.isEmpty() || !names.get(names.size() - 1).equals(name))) names.add(name);
        }
        return names;
    }

    /** Goes on along a route that starts where the last ended, and returns the steps that are complete. */
    public List<Step> add(RoadRoute route) {
        if (current != null && route.seconds() == 0) return List.of();
        List<RoadPart> parts = roads.parts(route);
        List<List<RoadSign>> signs = roads.signs(route);
        for (int i = 0; i < parts.size(); i++) {
            int first = parts.get(i).firstPoint();
            Crossing at = crossing(route, parts.get(i), signs.get(i));
            for (;
                    at.in() >= 0
                            && i + 1 < parts.size()
                            && goesNowhere(route, first, parts.get(i + 1).firstPoint());
                    i++) at = at.mergedWith(crossing(route, parts.get(i + 1), signs.get(i + 1)));
            pass(at).follow(
                            route,
                            first,
                            i + 1 < parts.size() ? parts.get(i + 1).firstPoint() : route.size() - 1);
        }
        return steps.drain();
    }

    private static Crossing crossing(RoadRoute route, RoadPart part, List<RoadSign> signs) {
        List<Arm> arms = IntStream.range(0, signs.size())
                .mapToObj(i -> Arm.of(part.branches().get(i), signs.get(i)))
                .toList();
        return new Crossing(route.lon(part.firstPoint()), route.lat(part.firstPoint()), arms, part.in(), part.out());
    }

    private static boolean goesNowhere(RoadRoute route, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .allMatch(point -> route.lon(point) == route.lon(first) && route.lat(point) == route.lat(first));
    }

    /** Returns the remaining steps. */
    public List<Step> arrive() {
        Step before = requireNonNull(current);
        Course course = before.course();
        Arm behind = behind(before);
        Crossing end =
                new Crossing(course.lon(course.size() - 1), course.lat(course.size() - 1), List.of(behind), 0, -1);
        Step arrival = new Step(new Instruction(Maneuver.ARRIVE, Modifier.STRAIGHT), end, behind);
        arrival.add(end.lon(), end.lat());
        if (before.exit() == 0) tellAsRoundabout(before);
        steps.add(before);
        steps.add(arrival);
        return steps.drain();
    }

    /** Returns the step that goes on from a crossing. */
    private Step pass(Crossing met) {
        Step before = current;
        if (before == null || (met.in() < 0 && before.maneuver() == Maneuver.DEPART && before.metres() == 0)) {
            current = new Step(new Instruction(Maneuver.DEPART, Modifier.STRAIGHT), met, met.onto());
        } else {
            Crossing at = met.in() < 0 ? joint(behind(before), met) : met;
            current = after(
                    before, new Step(met.in() < 0 ? Instructions.atJoint(at) : Instructions.at(at), at, at.onto()));
        }
        road = met.onto();
        return current;
    }

    private Step after(Step before, Step next) {
        boolean isOnRing = Roundabouts.isOnRing(next.at().from());
        exitsPassed = (isOnRing ? exitsPassed : 0) + (Roundabouts.passesExit(next.at()) ? 1 : 0);
        if (next.maneuver().leavesCircle()) next.setExit(exitsPassed + 1);
        boolean isLeft = next.maneuver().leavesCircle() && before.maneuver().entersCircle() && before.exit() == 0;
        if (isLeft) tellExit(before, next);
        if (isLeft
                ? before.maneuver() == Maneuver.ROUNDABOUT_TURN
                : isOnRing && next.maneuver() == Maneuver.SUPPRESSED) {
            before.absorb(next);
            return before;
        }
        steps.add(before);
        return next;
    }

    /** A small roundabout is told as one turn, from the road before it to the road after. */
    private static void tellExit(Step entering, Step leaving) {
        if (!entering.at().from().hasModeOf(leaving.onto())) tellAsRoundabout(entering);
        Modifier modifier = entering.maneuver() == Maneuver.ROUNDABOUT_TURN
                ? Modifier.of(entering.at().angle(leaving.onto()))
                : entering.modifier();
        entering.say(new Instruction(entering.maneuver(), modifier), leaving.onto());
        entering.setExit(leaving.exit());
    }

    private static void tellAsRoundabout(Step step) {
        if (step.maneuver() == Maneuver.ROUNDABOUT_TURN)
            step.say(new Instruction(Maneuver.ROUNDABOUT, step.modifier()), step.onto());
    }

    /** Where one route follows another, the roads of the two are all that is known. */
    private static Crossing joint(Arm back, Crossing start) {
        Arm ahead = start.onto();
        if (Modifier.of(Math.IEEEremainder(ahead.bearing() - back.bearing() - 180, 360)) == Modifier.UTURN
                && ahead.street().equals(back.street()))
            return new Crossing(start.lon(), start.lat(), List.of(ahead), 0, 0);
        return back.bearing() <= ahead.bearing()
                ? new Crossing(start.lon(), start.lat(), List.of(back, ahead), 0, 1)
                : new Crossing(start.lon(), start.lat(), List.of(ahead, back), 1, 0);
    }

    /** The road that a step ends on, as it is seen from there. */
    private Arm behind(Step step) {
        Arm last = requireNonNull(road);
        return new Arm(
                last.street(),
                last.sign(),
                (step.course().lastBearing().orElse(step.at().bearingAfter()) + 180) % 360,
                true);
    }
}
