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
                : meet(search("up", from), search("down", to));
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

    private Map<Integer, Way> search(String side, int place) {
        return searches.computeIfAbsent(side + place, unused -> climb(new SpecEdges(file, side), place));
    }

    private Map<Integer, Way> climb(SpecEdges edges, int place) {
        TreeMap<Integer, Way> ways = new TreeMap<>();
        for (SpecPlaces.Seed seed : places.seeds(place)) {
            List<SpecPlaces.Segment> leg = seed.leg();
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
