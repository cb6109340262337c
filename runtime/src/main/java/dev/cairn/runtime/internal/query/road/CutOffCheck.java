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
        for (int next = 0; next < seen.size() && seen.size() < limit; next++) {
            if (travel == Travel.FORWARD) addHeads(open, seen.key(next), seen);
            else addTails(open, seen.key(next), seen);
        }
        return seen.size();
    }

    private static void addHeads(Roads open, int node, KeyNumbering seen) {
        for (int exit = open.firstExit(node); exit < open.firstExit(node + 1); exit++) {
            if (Double.isFinite(open.millisOf(open.directedRoad(exit)))) seen.add(open.headOfExit(exit));
        }
    }

    private static void addTails(Roads open, int node, KeyNumbering seen) {
        int junction = open.junction(node);
        for (int exit = open.firstExit(junction); exit < open.firstExit(junction + 1); exit++) {
            int arriving = open.directedRoad(exit) ^ 1;
            if (Double.isInfinite(open.millisOf(arriving))) continue;
            for (int first = open.tail(arriving), tail = first; open.isOf(tail, first); tail++) {
                if (open.head(tail, arriving) == node) seen.add(tail);
            }
        }
    }
}
