package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.road.EdgeMetres;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.Routes;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import dev.cairn.runtime.internal.query.unpack.RoadHints;

/**
 * A route between two positions on roads. Each is joined to the graph by a {@link RoadConnector}, one search finds the
 * nodes between them, and the roads from node to node give the line. It belongs to one router.
 */
public final class RoadQuery {
    private final int fractionBits;
    private final RoadConnector start;
    private final RoadConnector end;
    private final PathBuffer nodes = new PathBuffer();

    public RoadQuery(IndexFile file) {
        fractionBits = Metric.fractionBits(file);
        start = newConnector();
        end = newConnector();
    }

    RoadConnector newConnector() {
        return new RoadConnector(fractionBits);
    }

    /** Returns the milliseconds of the quickest route or infinity, and writes it to a path that is empty. */
    public double route(Roads roads, Routes graph, RoadPosition from, RoadPosition to, RoadPath path) {
        connect(roads, from, to);
        double direct = RoadConnector.direct(roads, from, to);
        double millis = Math.min(direct, start.millisTo(end, graph.path(start.seeds(), end.seeds(), nodes)));
        if (Double.isInfinite(millis)) return millis;
        path.start(roads, from.position());
        double metres = EdgeMetres.UNKNOWN;
        if (millis == direct) {
            int directed = 2 * from.road() + (from.position() < to.position() ? 0 : 1);
            path.follow(roads, RoadPath.NO_NODE, directed, from.position(), to.position());
        } else {
            metres = followNodes(roads, from, to, path);
        }
        path.finish(roads, from, millis, metres);
        return millis;
    }

    double millis(Roads roads, Routes graph, RoadPosition from, RoadPosition to) {
        connect(roads, from, to);
        return Math.min(
                RoadConnector.direct(roads, from, to), start.millisTo(end, graph.weight(start.seeds(), end.seeds())));
    }

    private void connect(Roads roads, RoadPosition from, RoadPosition to) {
        start.connect(roads, from, Travel.FORWARD);
        end.connect(roads, to, Travel.BACKWARD);
    }

    /** Returns the metres, if the search has told those between the nodes. */
    private double followNodes(Roads roads, RoadPosition from, RoadPosition to, RoadPath path) {
        int lastNode = nodes.get(nodes.size() - 1);
        int first = 2 * from.road() + start.directionAt(nodes.get(0));
        int last = 2 * to.road() + end.directionAt(lastNode);
        path.follow(roads, RoadPath.NO_NODE, first, from.position(), roads.start(first ^ 1));
        int planned = path.size();
        for (int i = 1; i < nodes.size(); i++) {
            int listed = nodes.onRoads().road(i);
            path.plan(
                    roads,
                    nodes.get(i - 1),
                    listed == RoadHints.NO_ROAD ? roads.quickestDirectedRoad(nodes.get(i - 1), nodes.get(i)) : listed);
        }
        path.readPlanned(roads, planned);
        path.follow(roads, lastNode, last, roads.start(last), to.position());
        return roads.metres(from.position(), roads.start(first ^ 1))
                + nodes.onRoads().metres()
                + roads.metres(roads.start(last), to.position());
    }
}
