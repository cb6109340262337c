package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.road.Roads;

/** The arcs at a node of the roads, in either direction of travel. Unlike the graph's, they tell roads that run side by side apart. */
public final class RoadArcs {
    private RoadArcs() {}

    public interface Visitor {
        /** Takes the node at an arc's other end, its directed road, and its time with that of the turn. */
        void visit(int next, int directed, double millis);
    }

    /** Shows those that are open. */
    public static void forEach(Roads roads, int node, Travel travel, Visitor visitor) {
        if (travel == Travel.FORWARD) {
            for (int exit = roads.firstExit(node), end = roads.firstExit(node + 1); exit < end; exit++)
                show(roads, exit, roads.headOfExit(exit), visitor);
            return;
        }
        int junction = roads.junction(node);
        for (int leaving = roads.firstExit(junction), end = roads.firstExit(junction + 1); leaving < end; leaving++) {
            int arriving = roads.directedRoad(leaving) ^ 1;
            for (int first = roads.tail(arriving), tail = first; roads.isOf(tail, first); tail++) {
                int exit = roads.exit(tail, arriving);
                if (exit >= 0 && roads.headOfExit(exit) == node) show(roads, exit, tail, visitor);
            }
        }
    }

    private static void show(Roads roads, int exit, int next, Visitor visitor) {
        double millis = roads.millisOfExit(exit);
        if (Double.isFinite(millis)) visitor.visit(next, roads.directedRoad(exit), millis);
    }
}
