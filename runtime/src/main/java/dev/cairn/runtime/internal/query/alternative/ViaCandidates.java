package dev.cairn.runtime.internal.query.alternative;

import dev.cairn.runtime.internal.collect.PagedMap;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.Via;
import dev.cairn.runtime.internal.query.Query;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.road.RoadArcs;
import dev.cairn.runtime.internal.query.road.RoadPath;
import dev.cairn.runtime.internal.query.road.RouteEnds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.agrona.collections.IntArrayList;
import org.agrona.collections.IntHashSet;

/**
 * The nodes where the upward searches from the two ends of a route meet, as vias for {@link Alternatives}.
 *
 * <p>The ends' own search spaces miss every detour that ranks below the junctions where it leaves and joins, such as a
 * second road through a valley. So each search also starts from the <em>sidetracks</em>, the arcs that leave the quickest
 * route. The highest node of any detour is then in both.
 *
 * <p>The hierarchy adds only whole milliseconds, so the fraction of a weight is free to say where its path left the
 * quickest route. That tells how much a candidate shares without unpacking it, and drops the thousands in side streets.
 */
final class ViaCandidates {
    private final Roads roads;
    private final RoadPath quickest;
    private final int fractionBits;
    private final long fractionMask;
    private final Half fromStart;
    private final Half fromEnd;
    private final List<Candidate> candidates = new ArrayList<>();

    /** The lower its score, the better. */
    private record Candidate(Via via, double score) {}

    ViaCandidates(RouteEnds ends, Query index, RoadPath quickest, RoadPosition from, RoadPosition to) {
        this.quickest = quickest;
        roads = ends.roads();
        fractionBits = ends.query().fractionBits();
        fractionMask = (1L << fractionBits) - 1;
        fromStart = new Half(Travel.FORWARD, ends.query().seeds(roads, from, Travel.FORWARD), index);
        fromEnd = new Half(Travel.BACKWARD, ends.query().seeds(roads, to, Travel.BACKWARD), index);
    }

    /** The search from one end. */
    private final class Half {
        /** The end's seeds and the nodes of the quickest route, with their weights. */
        final Map<Integer, Long> trunk = new LinkedHashMap<>();

        final PagedMap weights = new PagedMap();
        final IntArrayList reached = new IntArrayList();

        Half(Travel travel, Seeds own, Query index) {
            for (int seed = 0; seed < own.size(); seed++)
                addToTrunk(own.place(seed), Math.scalb((double) own.weight(seed), -fractionBits), 0);
            for (int part = 1; part < quickest.parts(); part++) {
                double before = quickest.millis(quickest.firstPoint(part));
                double millis = travel == Travel.FORWARD ? before : quickest.millis() - before;
                addToTrunk(quickest.node(part), millis, millis / quickest.millis());
            }
            Seeds seeds = new Seeds();
            trunk.forEach((node, weight) -> {
                seeds.add(node, weight, 0);
                RoadArcs.forEach(roads, node, travel, (next, directed, millis) -> {
                    if (!trunk.containsKey(next)) seeds.add(next, plus(weight, millis), 0);
                });
            });
            index.explore(travel == Travel.FORWARD ? Side.UP : Side.DOWN, seeds, (node, weight) -> {
                if (weights.get(node) == PagedMap.UNKNOWN) reached.addInt(node);
                weights.lower(node, weight);
            });
        }

        /** Of paths that tie, the one that leaves the quickest route last is the lightest. */
        private void addToTrunk(int node, double millis, double shared) {
            trunk.merge(node, plus(Math.round((1 - shared) * fractionMask), Math.rint(millis)), Math::min);
        }
    }

    private long plus(long weight, double millis) {
        return weight + ((long) Math.min(millis, (double) Metric.LONGEST_ROAD) << fractionBits);
    }

    /** Those that promise to be admissible, given the directed roads of the quickest route. */
    List<Via> bestFirst(IntHashSet taken) {
        fromStart.reached.forEachInt(
                node -> offer(Via.node(node), fromStart.weights.get(node), fromEnd.weights.get(node)));
        fromStart.trunk.forEach((node, before) ->
                RoadArcs.forEach(roads, node, Travel.FORWARD, (next, directed, millis) -> {
                    Long after = fromEnd.trunk.get(next);
                    if (after != null && !taken.contains(directed))
                        offer(new Via(node, directed, next), plus(before, millis), after);
                }));
        return candidates.stream()
                .sorted(Comparator.comparingDouble(Candidate::score))
                .map(Candidate::via)
                .toList();
    }

    private void offer(Via via, long before, long after) {
        if (after == PagedMap.UNKNOWN) return;
        double time = ((before >> fractionBits) + (after >> fractionBits)) / quickest.millis();
        double shared = shared(before) + shared(after);
        if (Bounds.allowSharing(shared) && Bounds.allowStretch(time, shared))
            candidates.add(new Candidate(via, 2 * time + shared));
    }

    private double shared(long weight) {
        return (double) (~weight & fractionMask) / Math.max(1, fractionMask);
    }
}
