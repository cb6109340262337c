package dev.cairn.conformance.spec;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A second reader of the format, written from {@code layout-spec.md} alone. It answers lengths and fewest turns. */
final class SpecReader {
    private final SpecFile file;
    private final SpecPlaces places;
    private final Map<String, Map<Integer, Way>> searches = new HashMap<>();
    private final Map<Integer, Long> regions = new HashMap<>();

    record Answer(double length, double turns) {
        static final Answer NONE = new Answer(Double.POSITIVE_INFINITY, 0);
    }

    /** A weight, with the fewest half turns for each axis of going on. */
    private record Way(long weight, long[] halfTurns) {
        static Way of(long weight, IntToLongFunction byAxis) {
            return new Way(weight, IntStream.range(0, 4).mapToLong(byAxis).toArray());
        }

        Way better(Way other) {
            if (weight != other.weight) return weight < other.weight ? this : other;
            return of(weight, axis -> Math.min(halfTurns[axis], other.halfTurns[axis]));
        }
    }

    SpecReader(SpecFile file) {
        this.file = file;
        places = new SpecPlaces(file);
    }

    Answer answer(int from, int to) {
        if (!places.isOpen(from) || !places.isOpen(to)) return Answer.NONE;
        if (from == to) return new Answer(0, 0);
        Optional<Way> direct = places.direct(from, to)
                .map(path -> Way.of(places.factor(from) * places.weight(path), axis -> places.halfTurns(path)));
        Optional<Way> searched = direct.isPresent() && places.takesDirectAtOnce(from)
                ? Optional.empty()
                : meet(search("up", from, regionsOf(to)), search("down", to, regionsOf(from)));
        return Stream.concat(direct.stream(), searched.stream())
                .reduce(Way::better)
                .map(way -> new Answer(
                        length(way.weight()),
                        LongStream.of(way.halfTurns()).min().orElseThrow() / 2.0))
                .orElse(Answer.NONE);
    }

    private static Optional<Way> meet(Map<Integer, Way> up, Map<Integer, Way> down) {
        return up.keySet().stream()
                .filter(down::containsKey)
                .map(node -> Way.of(
                        up.get(node).weight() + down.get(node).weight(),
                        axis -> up.get(node).halfTurns()[axis] + down.get(node).halfTurns()[axis]))
                .reduce(Way::better);
    }

    private long regionsOf(int place) {
        return regions.computeIfAbsent(
                place,
                unused -> places.seeds(place).stream()
                        .mapToLong(seed -> goalSet(seed, 9))
                        .reduce(0, (a, b) -> a | b));
    }

    private long goalSet(SpecPlaces.Seed seed, int which) {
        return file.has("goal_regions") ? file.section("goal_regions")[10 * seed.node() + which] : -1;
    }

    private Map<Integer, Way> search(String side, int place, long goals) {
        return searches.computeIfAbsent(
                side + place + " " + goals, unused -> climb(new SpecEdges(file, side), place, goals));
    }

    private Map<Integer, Way> climb(SpecEdges edges, int place, long goals) {
        TreeMap<Integer, Way> ways = new TreeMap<>();
        for (SpecPlaces.Seed seed : places.seeds(place)) {
            List<SpecPlaces.Segment> leg = seed.leg();
            if ((goalSet(seed, leg.size() == 2 ? leg.get(1).direction() : 8) & goals) == 0) continue;
            ways.merge(
                    seed.node(),
                    Way.of(
                            places.factor(place) * places.weight(leg),
                            axis -> leg.isEmpty()
                                    ? 0
                                    : places.halfTurns(leg)
                                            + places.halfTurns(
                                                    leg.get(leg.size() - 1).direction(), axis)),
                    Way::better);
        }
        for (Integer tail = ways.ceilingKey(0); tail != null; tail = ways.higherKey(tail)) {
            Way way = ways.get(tail);
            for (int edge : edges.of(tail).toArray()) {
                ways.merge(
                        edges.head(tail, edge),
                        Way.of(
                                way.weight() + edges.weight(edge),
                                out -> IntStream.range(0, 4)
                                        .mapToLong(in -> way.halfTurns()[in] + edges.halfTurns(edge, in, out))
                                        .min()
                                        .orElseThrow()),
                        Way::better);
            }
        }
        return ways;
    }

    private double length(long weight) {
        long q = file.parameter("straight_weight");
        long p = file.parameter("diagonal_weight");
        if (p == 0)
            return Math.floorDiv(weight, q)
                    / Math.pow(10, file.has("weight_decimals") ? file.get("weight_decimals", 0) : 0);
        if (q == 1 || file.parameter("approximate") == 1) return (double) weight / q / file.parameter("cost_divisor");
        long diagonals = weight
                % q
                * BigInteger.valueOf(p).modInverse(BigInteger.valueOf(q)).longValueExact()
                % q;
        return (Math.floorDiv(weight - diagonals * p, q) + diagonals * Math.sqrt(2)) / file.parameter("cost_divisor");
    }
}
