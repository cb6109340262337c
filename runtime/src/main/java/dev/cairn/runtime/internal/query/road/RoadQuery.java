package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.Routes;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;

/**
 * A query between two positions on roads. It joins each to the graph of the junctions by its {@link RoadLegs}, asks the
 * graph for the length between each pair of legs, and then for the path of the best pair. It belongs to one router.
 */
public final class RoadQuery {
    private final RoadLegs leaving = new RoadLegs();
    private final RoadLegs arriving = new RoadLegs();
    private final PathBuffer junctions = new PathBuffer();

    /** The legs of the last query's route, or -1 if it keeps to one road. */
    private int bestOut;

    private int bestIn;

    /** Returns the milliseconds of the quickest route or infinity, and writes it to a path that is empty. */
    public double route(Roads roads, Routes graph, RoadPosition from, RoadPosition to, RoadPath path) {
        double millis = millis(roads, graph, from, to);
        if (Double.isInfinite(millis)) return millis;
        path.start(roads, from.position());
        if (bestOut < 0) {
            int directed = 2 * from.road() + (from.position() < to.position() ? 0 : 1);
            path.follow(roads, RoadPath.NO_NODE, directed, from.position(), to.position());
        } else {
            int first = leaving.directedRoad(bestOut);
            int last = arriving.directedRoad(bestIn);
            path.follow(roads, RoadPath.NO_NODE, first, from.position(), roads.start(first ^ 1));
            followGraph(roads, graph, path);
            path.follow(roads, arriving.node(bestIn), last, roads.start(last), to.position());
        }
        path.finish(roads, from, millis);
        return millis;
    }

    private void followGraph(Roads roads, Routes graph, RoadPath path) {
        graph.route(leaving.node(bestOut), arriving.node(bestIn), Headings.FREE, junctions);
        for (int i = 1; i < junctions.size(); i++) {
            int directed = roads.quickestDirectedRoad(junctions.get(i - 1), junctions.get(i));
            path.follow(roads, junctions.get(i - 1), directed, roads.start(directed), roads.start(directed ^ 1));
        }
    }

    double millis(Roads roads, Routes graph, RoadPosition from, RoadPosition to) {
        leaving.clear();
        arriving.clear();
        leaving.addLeaving(roads, from);
        arriving.addArriving(roads, to);
        double best = RoadLegs.alongOneRoad(roads, from, to);
        bestOut = -1;
        for (int in = 0; in < arriving.size(); in++) {
            boolean isEntered = roads.isEntered(arriving.node(in));
            for (int out = 0; out < leaving.size(); out++) {
                if (!isEntered && leaving.node(out) != arriving.node(in)) continue;
                double millis =
                        leaving.millis(out) + graph.length(leaving.node(out), arriving.node(in)) + arriving.millis(in);
                if (millis >= best) continue;
                best = millis;
                bestOut = out;
                bestIn = in;
            }
        }
        return best;
    }
}
