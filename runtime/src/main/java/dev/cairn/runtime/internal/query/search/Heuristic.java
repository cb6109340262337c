package dev.cairn.runtime.internal.query.search;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.graph.Plane;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;

/**
 * A* heuristics from geometry: a consistent lower bound on the weight of any path between two places. On a grid it is
 * the octile distance at the least cost, or the shortest portal if that is less. On a graph with coordinates it is the straight line at the least weight that
 * any arc has for its length.
 */
public interface Heuristic {
    Heuristic NONE = (place, otherPlace) -> 0;

    long between(int place, int otherPlace);

    /** The bound on the way between a place and an end. One on a road is no place, so its seeds stand in for it. */
    default long between(int place, Seeds end) {
        if (end.origin() != Seeds.ON_A_ROAD) return between(place, end.origin());
        long least = Metric.INFINITE;
        for (int seed = 0; seed < end.size(); seed++)
            least = Math.min(least, between(place, end.place(seed)) + end.weight(seed));
        return least;
    }

    /** The best that a file allows. */
    static Heuristic of(IndexFile file, Places places) {
        if (places.isGrid()) {
            Freespace freespace = places.freespace();
            long cheapest = places.costs().least() * places.metric().divisor();
            long byPortal = places.portals().leastWeight(places.metric());
            return (place, otherPlace) -> Math.min(byPortal, cheapest * freespace.weight(place, otherPlace));
        }
        Plane plane = places.plane();
        if (plane == null) return NONE;
        double weightPerUnit =
                Math.scalb(Double.longBitsToDouble(file.get(Parameter.WEIGHT_PER_UNIT)), Metric.fractionBits(file));
        return (place, otherPlace) -> (long) (weightPerUnit * plane.distance(place, otherPlace));
    }
}
