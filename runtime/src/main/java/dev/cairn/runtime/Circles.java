package dev.cairn.runtime;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.Roads;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Tells the sorts of roundabout apart, by going round each. It serves one call, and remembers those that it has seen. */
final class Circles {
    /** The circumference for a radius of 15 m, up to which a driver sees all of a roundabout. */
    private static final double SMALL_METRES = 94;

    private static final int MOST_ARMS = 4;
    private static final double DEGREES_BETWEEN_ARMS = 60;

    /** It bounds the way round one that is mapped wrongly. */
    private static final int MOST_ROADS = 64;

    private final Roads roads;
    private final RoadSigns signs;
    private final Map<Integer, RoadSign.Circle> known = new HashMap<>();

    Circles(Roads roads, RoadSigns signs) {
        this.roads = roads;
        this.signs = signs;
    }

    RoadSign.Circle of(int road) {
        if (!signs.is(Street.Kind.ROUNDABOUT, road)) return RoadSign.Circle.NONE;
        if (!known.containsKey(road)) {
            List<Integer> ring = ring(road);
            RoadSign.Circle sort = sortOf(ring);
            ring.forEach(directed -> known.put(directed / 2, sort));
        }
        return requireNonNull(known.get(road));
    }

    /** Directed roads that follow each other, until they come round or end. */
    private List<Integer> ring(int road) {
        List<Integer> ring = new ArrayList<>();
        for (OptionalInt next = OptionalInt.of(2 * road); next.isPresent() && ring.size() < MOST_ROADS; ) {
            ring.add(next.getAsInt());
            next = signs.leaving(roads.tail(next.getAsInt() ^ 1))
                    .filter(directed -> signs.is(Street.Kind.ROUNDABOUT, directed / 2)
                            && !ring.contains(directed)
                            && !ring.contains(directed ^ 1))
                    .findFirst();
        }
        return ring;
    }

    private RoadSign.Circle sortOf(List<Integer> ring) {
        if (roads.tail(ring.get(0)) != roads.tail(ring.get(ring.size() - 1) ^ 1)) return RoadSign.Circle.ROUNDABOUT;
        int[] arms = ring.stream()
                .flatMapToInt(directed -> signs.leaving(roads.tail(directed)))
                .filter(directed -> !signs.is(Street.Kind.ROUNDABOUT, directed / 2))
                .toArray();
        if (ring.stream().mapToDouble(directed -> roads.metresOf(directed / 2)).sum() <= SMALL_METRES)
            return areDistinct(arms) ? RoadSign.Circle.SMALL : RoadSign.Circle.ROUNDABOUT;
        String name = name(ring.get(0));
        boolean hasOwnName = !name.isEmpty()
                && ring.stream().map(this::name).allMatch(name::equals)
                && IntStream.of(arms).mapToObj(this::name).noneMatch(name::equals);
        return hasOwnName ? RoadSign.Circle.ROTARY : RoadSign.Circle.ROUNDABOUT;
    }

    private boolean areDistinct(int[] arms) {
        if (arms.length > MOST_ARMS) return false;
        for (int one = 0; one < arms.length; one++) {
            for (int other = 0; other < one; other++) {
                if (Math.abs(Globe.turn(signs.bearing(arms[one]), signs.bearing(arms[other]))) < DEGREES_BETWEEN_ARMS)
                    return false;
            }
        }
        return true;
    }

    private String name(int directed) {
        return signs.street(directed / 2).name();
    }
}
