package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.runtime.internal.map.road.Globe;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the sequences of directed roads that a {@link Restriction} speaks of. A restriction names ways, and a way may
 * be cut into several roads, so it searches from its first way across its via members.
 */
final class RestrictedTurns {
    /** A turn that is within so many degrees of a restriction's word is one that it means. */
    private static final double FIT = 45;

    /** More directed roads than a via member ever has. It bounds the search among ways that are tangled. */
    private static final int MOST_TRIED = 500;

    private final DirectedRoads roads;
    private final Long2ObjectOpenHashMap<IntArrayList> roadsOfWay = new Long2ObjectOpenHashMap<>();

    RestrictedTurns(DirectedRoads roads, List<Restriction> restrictions) {
        this.roads = roads;
        restrictions.forEach(restriction -> roadsOfWay.put(restriction.from(), new IntArrayList()));
        IntStream.range(0, roads.count())
                .filter(directed -> roadsOfWay.containsKey(roads.way(directed)))
                .forEach(directed -> roadsOfWay.get(roads.way(directed)).add(directed));
    }

    /** The sequences, whether they are open or not. There are none if the members do not join. */
    List<IntList> of(Restriction restriction) {
        List<IntList> found = new ArrayList<>();
        Deque<IntList> open = new ArrayDeque<>();
        roadsOfWay
                .get(restriction.from())
                .intStream()
                .filter(directed ->
                        !restriction.viaWays().isEmpty() || roads.id(roads.head(directed)) == restriction.viaNode())
                .forEach(directed -> open.add(IntList.of(directed)));
        for (int left = open.size() + MOST_TRIED; left > 0 && !open.isEmpty(); left--) {
            IntList sequence = open.remove();
            boolean isAcross = sequence.intStream()
                            .skip(1)
                            .mapToLong(roads::way)
                            .distinct()
                            .count()
                    == restriction.viaWays().size();
            for (int next : roads.leaving(roads.head(sequence.getInt(sequence.size() - 1)))) {
                if (isAcross && restriction.to().contains(roads.way(next)))
                    found.add(TurnBans.followedBy(sequence, next));
                else if (restriction.viaWays().contains(roads.way(next))
                        && !sequence.contains(next)
                        && !sequence.contains(next ^ 1)) open.add(TurnBans.followedBy(sequence, next));
            }
        }
        return restriction.angle().isEmpty()
                ? found
                : fitting(found, restriction.angle().getAsDouble());
    }

    /** Ways should end at the junction. Where one runs through it, the word tells which of its sides is meant. */
    private List<IntList> fitting(List<IntList> sequences, double angle) {
        ToDoubleFunction<IntList> misfit = sequence ->
                Math.abs(Globe.turn(angle, roads.turn(sequence.getInt(0), sequence.getInt(sequence.size() - 1))));
        List<IntList> entered = sequences.stream()
                .filter(sequence -> roads.isOpen(sequence.getInt(0)))
                .toList();
        if (entered.isEmpty()) return sequences;
        double most = Math.max(FIT, entered.stream().mapToDouble(misfit).min().orElseThrow());
        return entered.stream()
                .filter(sequence -> misfit.applyAsDouble(sequence) <= most)
                .toList();
    }
}
