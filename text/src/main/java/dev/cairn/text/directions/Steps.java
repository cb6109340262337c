package dev.cairn.text.directions;

import dev.cairn.runtime.RoadMap;
import dev.cairn.runtime.RoadPart;
import dev.cairn.runtime.RoadRoute;
import dev.cairn.runtime.Street;
import java.util.ArrayList;
import java.util.List;

/** Cuts the routes of one leg into {@link Step}s, as they come. It keeps only the step that is not yet complete. */
public final class Steps {
    private final RoadMap roads;
    private final List<Step> complete = new ArrayList<>();

    private Maneuver maneuver = Maneuver.DEPART;
    private String modifier = "";
    private int exit;
    private List<Crossing> crossings = new ArrayList<>();
    private Course course = new Course();
    private double seconds;

    /** The last road so far. */
    private Street street = new Street("", "", Street.Kind.ORDINARY);

    public Steps(RoadMap roads) {
        this.roads = roads;
    }

    /** The names of a route's streets in order, with none twice in a row. */
    public static List<String> streets(RoadMap roads, RoadRoute route) {
        List<String> names = new ArrayList<>();
        for (RoadPart part : roads.parts(route)) {
            String name = Crossing.label(part.branches().get(part.out()).street());
            if (!name.isEmpty()
                    && (names.isEmpty() || !names.get(names.size() - 1).equals(name))) names.add(name);
        }
        return names;
    }

    /** Goes on along a route that starts where the last ended, and returns the steps that this completes. */
    public List<Step> add(RoadRoute route) {
        if (!crossings.isEmpty() && route.seconds() == 0) return List.of();
        List<RoadPart> parts = roads.parts(route);
        for (int i = 0; i < parts.size(); i++) {
            RoadPart part = parts.get(i);
            int first = part.firstPoint();
            int last = i + 1 < parts.size() ? parts.get(i + 1).firstPoint() : route.size() - 1;
            pass(new Crossing(route.lon(first), route.lat(first), part.branches(), part.in(), part.out()));
            for (int point = first + 1; point <= last; point++) course.add(route.lon(point), route.lat(point));
            seconds += route.seconds(last) - route.seconds(first);
        }
        return drain();
    }

    /** Returns the last two steps. */
    public List<Step> arrive() {
        double lon = course.lon(course.size() - 1);
        double lat = course.lat(course.size() - 1);
        Crossing end = new Crossing(lon, lat, List.of(behind()), 0, -1);
        completeStep(0, crossings.get(0).onto());
        begin(Maneuver.ARRIVE, "", end);
        course.add(lon, lat);
        completeStep(0, street);
        return drain();
    }

    private void pass(Crossing met) {
        if (met.in() < 0 && maneuver == Maneuver.DEPART && course.lastBearing().isEmpty()) {
            begin(Maneuver.DEPART, "", met);
        } else {
            Crossing crossing = met.in() < 0 ? joint(met) : met;
            crossing.maneuver()
                    .filter(next -> next != Maneuver.NEW_NAME || isNews(crossing.onto()))
                    .ifPresentOrElse(next -> turn(next, crossing), () -> goOn(crossing));
        }
        street = met.onto();
    }

    /** A stretch with no name is none, and nor is the street that goes on after it. */
    private boolean isNews(Street next) {
        return !Crossing.label(next).isEmpty()
                && !Crossing.label(next).equals(Crossing.label(crossings.get(0).onto()));
    }

    private void turn(Maneuver next, Crossing crossing) {
        int taken = next == Maneuver.EXIT_ROUNDABOUT ? exit + 1 : 0;
        boolean isLeft = taken > 0 && maneuver == Maneuver.ROUNDABOUT;
        completeStep(
                isLeft ? taken : 0, isLeft ? crossing.onto() : crossings.get(0).onto());
        begin(next, crossing.modifier(next), crossing);
        exit = taken;
    }

    private void goOn(Crossing crossing) {
        if (crossing.onto().kind() == Street.Kind.ROUNDABOUT && crossing.hasExit()) exit++;
        if (crossing.branches().size() > 2) crossings.add(crossing);
    }

    /** Where one route follows another, the roads of the two are all that is known. */
    private Crossing joint(Crossing start) {
        RoadPart.Branch back = behind();
        RoadPart.Branch ahead = start.branches().get(0);
        return back.bearing() <= ahead.bearing()
                ? new Crossing(start.lon(), start.lat(), List.of(back, ahead), 0, 1)
                : new Crossing(start.lon(), start.lat(), List.of(ahead, back), 1, 0);
    }

    private RoadPart.Branch behind() {
        return new RoadPart.Branch(
                street, (course.lastBearing().orElse(crossings.get(0).bearingAfter()) + 180) % 360, true);
    }

    private void begin(Maneuver next, String direction, Crossing crossing) {
        maneuver = next;
        modifier = direction;
        crossings = new ArrayList<>(List.of(crossing));
        course = new Course();
        course.add(crossing.lon(), crossing.lat());
        seconds = 0;
    }

    private void completeStep(int taken, Street named) {
        complete.add(new Step(
                maneuver,
                modifier,
                maneuver == Maneuver.EXIT_ROUNDABOUT ? exit : taken,
                named,
                crossings,
                course,
                seconds));
    }

    private List<Step> drain() {
        List<Step> steps = List.copyOf(complete);
        complete.clear();
        return steps;
    }
}
