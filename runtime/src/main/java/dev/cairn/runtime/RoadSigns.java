package dev.cairn.runtime;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.Streets;
import dev.cairn.runtime.internal.query.road.RoadPath;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads what directions need along a route on roads: the names of its streets, and at each junction the roads that meet
 * there with their bearings. No search uses it, so it allocates freely.
 */
final class RoadSigns {
    /** A road's bearing is that of a point so far along it, since its first metres often follow a kerb. */
    private static final double SIGHT_METRES = 10;

    private static final List<Street.Kind> KINDS = List.of(Street.Kind.values());

    private final Roads roads;
    private final Streets streets;

    RoadSigns(IndexFile file, Roads roads) {
        this.roads = roads;
        streets = new Streets(file);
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
        int junction = roads.junction(node);
        List<Integer> directedRoads = IntStream.range(roads.firstExit(junction), roads.firstExit(junction + 1))
                .mapToObj(roads::directedRoad)
                .sorted(Comparator.comparingDouble(this::bearing))
                .toList();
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

    private boolean isAllowed(int node, int directed) {
        return roads.head(node, directed) >= 0
                && roads.time(2 * (roads.start(directed) - directed % 2) + directed % 2) != 0;
    }

    private double bearing(int directed) {
        long junction = roads.point(roads.start(directed));
        int end = roads.start(directed ^ 1);
        double ahead = Roads.next(roads.start(directed), end);
        while (ahead != end && Globe.metres(junction, roads.point(ahead)) < SIGHT_METRES)
            ahead = Roads.next(ahead, end);
        return Globe.bearing(junction, roads.point(ahead));
    }

    boolean isFerry(int road) {
        return streets.kind(road) == KINDS.indexOf(Street.Kind.FERRY);
    }
}
