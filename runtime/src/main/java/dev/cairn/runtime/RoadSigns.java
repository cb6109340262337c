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

/** Reads the names and the junctions along a route. */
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
        return IntStream.of(path.roadPoints(roads)).mapToLong(streets::id).toArray();
    }

    List<RoadPart> parts(RoadPath path) {
        return IntStream.range(0, path.parts())
                .mapToObj(part -> part == 0 ? first(path) : atJunction(path, part))
                .toList();
    }

    private RoadPart first(RoadPath path) {
        int[] ends = path.roadPoints(roads);
        double bearing = Globe.bearing(roads.point(ends[0]), roads.point(ends[1]));
        return new RoadPart(0, List.of(new RoadPart.Branch(street(path.lane(0) / 2), bearing, true)), -1, 0);
    }

    private RoadPart atJunction(RoadPath path, int part) {
        int node = path.node(part);
        int junction = roads.junction(node);
        List<Integer> lanes = IntStream.range(roads.firstExit(junction), roads.firstExit(junction + 1))
                .mapToObj(roads::lane)
                .sorted(Comparator.comparingDouble(this::bearing))
                .toList();
        List<RoadPart.Branch> branches = lanes.stream()
                .map(lane -> new RoadPart.Branch(
                        street(lane / 2), bearing(lane), lane == path.lane(part) || isAllowed(node, lane)))
                .toList();
        return new RoadPart(
                path.firstPoint(part),
                branches,
                lanes.indexOf(path.lane(part - 1) ^ 1),
                lanes.indexOf(path.lane(part)));
    }

    private boolean isAllowed(int node, int lane) {
        return roads.head(node, lane) >= 0 && roads.time(2 * (roads.start(lane) - lane % 2) + lane % 2) != 0;
    }

    private double bearing(int lane) {
        long junction = roads.point(roads.start(lane));
        int end = roads.start(lane ^ 1);
        double ahead = Roads.next(roads.start(lane), end);
        while (ahead != end && Globe.metresForQuery(junction, roads.point(ahead)) < SIGHT_METRES)
            ahead = Roads.next(ahead, end);
        return Globe.bearing(junction, roads.point(ahead));
    }
}
