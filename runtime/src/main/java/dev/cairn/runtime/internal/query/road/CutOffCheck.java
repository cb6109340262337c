package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.connect.Seeds;

/**
 * Tells whether closures have cut a position off from most of the roads that it was joined to. It floods a hundred
 * nodes or so, with the closures and without, and compares.
 */
record CutOffCheck(Roads roads, Roads asBuilt, Travel travel) {
    /** A position that is joined to so many nodes is not cut off. */
    private static final int PLENTY = 100;

    boolean isCutOff(RoadPosition position) {
        int now = count(roads, position, PLENTY);
        return now < PLENTY && 2 * now <= count(asBuilt, position, 2 * PLENTY);
    }

    /** The nodes that a position leads to, or that lead to it, up to about a limit. */
    private int count(Roads open, RoadPosition position, int limit) {
        Seeds seeds = new RoadConnector(0).connect(open, position, travel).seeds();
        KeyNumbering seen = new KeyNumbering();
        for (int seed = 0; seed < seeds.size(); seed++) seen.add(seeds.place(seed));
        for (int next = 0; next < seen.size() && seen.size() < limit; next++)
            RoadArcs.forEach(open, seen.key(next), travel, (node, directed, millis) -> seen.add(node));
        return seen.size();
    }
}
