package dev.cairn.text.directions;

import dev.cairn.runtime.RoadRoute;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A maneuver, and the way from there to the next. It grows while {@link Steps} works on it, and is fixed once that hands it out. */
public final class Step {
    private final List<Crossing> crossings = new ArrayList<>();
    private final Course course = new Course();
    private Instruction instruction;
    private Arm onto;
    private int exit;
    private double seconds;
    private double metres;

    /** Those to the crossing of the turn, if the maneuver begins at an earlier one. */
    private double metresToTurn;

    Step(Instruction instruction, Crossing at, Arm onto) {
        this.instruction = instruction;
        this.onto = onto;
        crossings.add(at);
        course.add(at.lon(), at.lat());
    }

    public Maneuver maneuver() {
        return instruction.maneuver();
    }

    /** It has no meaning at either end of a leg. */
    public Modifier modifier() {
        return instruction.modifier();
    }

    /** The number of the exit by which a roundabout is left, counted from 1; else 0. */
    public int exit() {
        return exit;
    }

    /** The road that it leads onto; for a roundabout, the one that it is left by. */
    public Arm onto() {
        return onto;
    }

    /** The name of the rotary that it enters, if it does. */
    public Optional<String> rotaryName() {
        return maneuver() == Maneuver.ROTARY ? Optional.of(at().onto().street().name()) : Optional.empty();
    }

    /** The first is the maneuver's. */
    public List<Crossing> crossings() {
        return crossings;
    }

    public Crossing at() {
        return crossings.get(0);
    }

    public Course course() {
        return course;
    }

    public double seconds() {
        return seconds;
    }

    public double metres() {
        return metres;
    }

    void say(Instruction other, Arm road) {
        instruction = other;
        onto = road;
    }

    double metresSinceTurn() {
        return metres - metresToTurn;
    }

    /** Notes that the step so far only leads up to the turn. */
    void turnHere() {
        metresToTurn = metres;
    }

    void setExit(int number) {
        exit = number;
    }

    /** Goes on between two points of a route. */
    void follow(RoadRoute route, int first, int last) {
        for (int point = first + 1; point <= last; point++) add(route.lon(point), route.lat(point));
        seconds += route.seconds(last) - route.seconds(first);
    }

    void add(double lon, double lat) {
        metres += Course.metres(course.lon(course.size() - 1), course.lat(course.size() - 1), lon, lat);
        course.add(lon, lat);
    }

    /** Takes in the step after it, which is then not told. */
    void absorb(Step next) {
        next.crossings.stream().filter(crossing -> crossing.arms().size() > 2).forEach(crossings::add);
        for (int point = 1; point < next.course.size(); point++)
            course.add(next.course.lon(point), next.course.lat(point));
        seconds += next.seconds;
        metres += next.metres;
    }
}
