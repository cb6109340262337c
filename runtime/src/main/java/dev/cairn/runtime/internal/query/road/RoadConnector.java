package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.connect.Seeds;

/**
 * Joins one end of a route on roads to the graph. Its {@link Seeds} are the nodes at the two ends of its road that the
 * rules allow, and their legs run along that road, so a route is one search. There are two to four as a rule.
 *
 * <p>A leg may take any fraction of a millisecond, and its seed's weight has that rounded up to the metric's
 * {@linkplain Metric#fractionBits fraction}. The connector keeps the exact time for the answer, and so belongs to one end.
 */
final class RoadConnector {
    private final int fractionBits;
    private final Seeds seeds = new Seeds();

    /** By direction along the road, the time of the legs or infinity, and their weight. */
    private final double[] millis = new double[2];

    private final long[] weights = new long[2];

    RoadConnector(int fractionBits) {
        this.fractionBits = fractionBits;
    }

    Seeds seeds() {
        return seeds;
    }

    /** Connects a position as the start of a route or, against the direction of travel, as its end. */
    RoadConnector connect(Roads roads, RoadPosition at, Travel travel) {
        seeds.reset(Seeds.ON_A_ROAD);
        for (int directed = 2 * at.road(); directed < 2 * at.road() + 2; directed++) {
            int junction = junctionOfLeg(roads, directed, travel);
            double time = travel == Travel.FORWARD
                    ? roads.millis(at.position(), junction)
                    : roads.millis(junction, at.position());
            millis[directed % 2] = Double.POSITIVE_INFINITY;
            if (!at.allows(directed) || Double.isInfinite(time)) continue;
            millis[directed % 2] = Math.min(time, (double) Metric.LONGEST_ROAD);
            weights[directed % 2] = (long) Math.ceil(millis[directed % 2] * (1 << fractionBits));
            // At a junction itself nothing is travelled that could ban a turn, or charge for one.
            boolean isUnbound = at.position() == junction && at.isFree();
            if (travel == Travel.FORWARD) add(isUnbound ? roads.tail(directed ^ 1) : roads.head(directed), directed, 0);
            else addEntrances(roads, directed, isUnbound);
        }
        return this;
    }

    /** Gives the seeds the metres of their legs too. */
    void measure(Roads roads, RoadPosition at, Travel travel) {
        for (int directed = 2 * at.road(); directed < 2 * at.road() + 2; directed++)
            seeds.setMetres(directed % 2, roads.metres(at.position(), junctionOfLeg(roads, directed, travel)));
    }

    /** The position where a leg along a directed road meets the graph. */
    private static int junctionOfLeg(Roads roads, int directed, Travel travel) {
        return roads.start(travel == Travel.FORWARD ? directed ^ 1 : directed);
    }

    /** Adds each node that may turn into a directed road. */
    private void addEntrances(Roads roads, int directed, boolean isUnbound) {
        int junction = roads.tail(directed);
        for (int node = junction; roads.isOf(node, junction); node++) {
            if (isUnbound) add(node, directed, 0);
            else if (roads.exit(node, directed) >= 0) add(node, directed, roads.turnMillis(node, directed));
        }
    }

    private void add(int node, int directed, long turnMillis) {
        seeds.add(node, weights[directed % 2] + (turnMillis << fractionBits), directed % 2);
    }

    /** The direction of the leg by which a path that was found meets the graph at a place. */
    int directionAt(int place) {
        int seed = seeds.lightestAt(place);
        if (seed < 0) throw FormatException.damaged("a path ends beside its seed");
        return seeds.bend(seed);
    }

    /**
     * The exact time of a path that a search has found from this end to another. The graph and the turns add only whole milliseconds,
     * so the fraction of the weight tells which two legs are in it.
     */
    double millisTo(RoadConnector end, long weight) {
        for (int in = 0; weight < Metric.INFINITE && in < 2; in++) {
            for (int out = 0; out < 2; out++) {
                long between = weight - weights[out] - end.weights[in];
                if (between >= 0
                        && Long.numberOfTrailingZeros(between) >= fractionBits
                        && Double.isFinite(millis[out] + end.millis[in]))
                    return millis[out] + (double) (between >> fractionBits) + end.millis[in];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The time from one position to another with no junction between, or infinity. The seeds would miss that way. */
    static double direct(Roads roads, RoadPosition from, RoadPosition to) {
        if (from.road() != to.road()) return Double.POSITIVE_INFINITY;
        int directions = from.position() == to.position()
                ? RoadPosition.BOTH
                : from.position() < to.position() ? RoadPosition.FORWARD : RoadPosition.BACKWARD;
        return (from.directions() & to.directions() & directions) != 0
                ? roads.millis(from.position(), to.position())
                : Double.POSITIVE_INFINITY;
    }
}
