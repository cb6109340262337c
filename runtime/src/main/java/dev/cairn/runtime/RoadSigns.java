package dev.cairn.runtime;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.RoadClasses;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.Streets;
import dev.cairn.runtime.internal.query.road.RoadPath;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads what directions need along a route on roads: the names of its streets, and at each junction the roads that meet
 * there with their bearings. No search uses it, so it allocates freely.
 */
final class RoadSigns {

    private static final List<Street.Kind> KINDS = List.of(Street.Kind.values());

    private static final List<RoadClass> CLASSES = List.of(RoadClass.values());

    private final Roads roads;
    private final Streets streets;

    RoadSigns(IndexFile file, Roads roads) {
        this.roads = roads;
        streets = new Streets(file);
    }

    /** As {@link RoadClasses} has them. */
    static int bitsOf(Set<RoadClass> classes) {
        return classes.stream().mapToInt(one -> 1 << CLASSES.indexOf(one)).sum();
    }

    Street street(int road) {
        int kind = streets.kind(road);
        return new Street(
                streets.name(road), streets.ref(road), kind < KINDS.size() ? KINDS.get(kind) : Street.Kind.ORDINARY);
    }

    long[] ids(RoadPosition position) {
        int first = roads.pointBefore(position);
        return new long[] {streets.id(first), streets.id(first + 1)};
    }

    long[] ids(RoadPath path) {
        return IntStream.range(0, path.size())
                .map(path::roadPoint)
                .mapToLong(streets::id)
                .toArray();
    }

    List<RoadPart> parts(RoadPath path) {
        return IntStream.range(0, path.parts())
                .mapToObj(part -> part == 0 ? first(path) : atJunction(path, part))
                .toList();
    }

    private RoadPart first(RoadPath path) {

        double bearing = Globe.bearing(roads.point(path.roadPoint(0)), roads.point(path.roadPoint(1)));
        return new RoadPart(0, List.of(new RoadPart.Branch(street(path.directedRoad(0) / 2), bearing, true)), -1, 0);
    }

    private RoadPart atJunction(RoadPath path, int part) {
        int node = path.node(part);
        List<Integer> directedRoads = branches(path, part);
        List<RoadPart.Branch> branches = directedRoads.stream()
                .map(directed -> new RoadPart.Branch(
                        street(directed / 2),
                        bearing(directed),
                        directed == path.directedRoad(part) || isAllowed(node, directed)))
                .toList();
        return new RoadPart(
                path.firstPoint(part),
                branches,
                directedRoads.indexOf(path.directedRoad(part - 1) ^ 1),
                directedRoads.indexOf(path.directedRoad(part)));
    }

    /** The signs of each part's branches. */
    List<List<RoadSign>> signs(RoadPath path) {
        Circles circles = new Circles(roads, this);
        return IntStream.range(0, path.parts())
                .mapToObj(part -> branches(path, part).stream()
                        .map(directed -> sign(directed, circles))
                        .toList())
                .toList();
    }

    private List<Integer> branches(RoadPath path, int part) {
        if (part == 0) return List.of(path.directedRoad(0));
        return leaving(roads.junction(path.node(part)))
                .boxed()
                .sorted(Comparator.comparingDouble(this::bearing))
                .toList();
    }

    /** The directed roads that leave a junction, open or not. */
    IntStream leaving(int junction) {
        return IntStream.range(roads.firstExit(junction), roads.firstExit(junction + 1))
                .map(roads::directedRoad);
    }

    private RoadSign sign(int directed, Circles circles) {
        int road = directed / 2;
        boolean isOneWay = isOpen(directed) != isOpen(directed ^ 1);
        if (!streets.haveSigns())
            return new RoadSign(guessedClass(road), is(Street.Kind.RAMP, road), isOneWay, "", circles.of(road));
        return new RoadSign(
                CLASSES.get(streets.roadClass(road)),
                streets.isLink(road),
                isOneWay,
                isOpen(directed) ? streets.destinations(road) : "",
                circles.of(road));
    }

    private RoadClass guessedClass(int road) {
        if (is(Street.Kind.MOTORWAY, road) || is(Street.Kind.RAMP, road)) return RoadClass.MOTORWAY;
        return is(Street.Kind.MINOR, road) ? RoadClass.SERVICE : RoadClass.STREET;
    }

    private boolean isAllowed(int node, int directed) {
        return roads.exit(node, directed) >= 0 && isOpen(directed);
    }

    /** Of its first segment. */
    private boolean isOpen(int directed) {
        return roads.time(2 * (roads.start(directed) - directed % 2) + directed % 2) != 0;
    }

    double bearing(int directed) {
        return Globe.bearing(roads::point, roads.start(directed), roads.start(directed ^ 1));
    }

    boolean is(Street.Kind kind, int road) {
        return streets.kind(road) == KINDS.indexOf(kind);
    }
}
