package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.road.EdgeMetres;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.Via;
import dev.cairn.runtime.internal.query.Routes;
import dev.cairn.runtime.internal.query.connect.Seeds;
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

    /**
     * Writes the quickest route over a {@link Via} to a path that is empty. Returns the milliseconds to the middle of the
     * via, or infinity if there is no such route.
     */
    public double routeOver(Via via, Roads roads, Routes graph, RoadPosition from, RoadPosition to, RoadPath path) {
        connect(roads, from, to);
        double before = millis(graph.path(start.seeds(), seedOn(via.tail()), nodes));
        if (Double.isInfinite(before)) return before;
        path.start(roads, from.position());
        leave(roads, from, path);
        int planned = path.size();
        planNodes(roads, path);
        double across = 0;
        if (via.isRoad()) {
            path.plan(roads, via.tail(), via.directed());
            across = roads.millisOfExit(roads.exit(via.tail(), via.directed()));
        }
        double after = millis(graph.path(seedOn(via.head()), end.seeds(), nodes));
        if (Double.isInfinite(after)) return after;
        planNodes(roads, path);
        path.readPlanned(roads, planned);
        arrive(roads, to, path);
        path.finish(roads, from, before + across + after, EdgeMetres.UNKNOWN);
        return before + across / 2;
    }

    private double millis(long weight) {
        return weight >= Metric.INFINITE ? Double.POSITIVE_INFINITY : Math.scalb((double) weight, -fractionBits);
    }

    private static Seeds seedOn(int node) {
        Seeds seeds = new Seeds();
        seeds.reset(Seeds.ON_A_ROAD);
        seeds.add(node, 0, 0);
        return seeds;
    }

    /** The seeds of a position as the start of a route or, against the direction of travel, as its end. */
    public Seeds seeds(Roads roads, RoadPosition at, Travel travel) {
        return newConnector().connect(roads, at, travel).seeds();
    }

    public int fractionBits() {
        return fractionBits;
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
        double first = leave(roads, from, path);
        int planned = path.size();
        planNodes(roads, path);
        path.readPlanned(roads, planned);
        return first + nodes.onRoads().metres() + arrive(roads, to, path);
    }

    /** Follows the leg to the first node, and returns its metres. */
    private double leave(Roads roads, RoadPosition from, RoadPath path) {
        int directed = 2 * from.road() + start.directionAt(nodes.get(0));
        path.follow(roads, RoadPath.NO_NODE, directed, from.position(), roads.start(directed ^ 1));
        return roads.metres(from.position(), roads.start(directed ^ 1));
    }

    private void planNodes(Roads roads, RoadPath path) {
        for (int i = 1; i < nodes.size(); i++) {
            int listed = nodes.onRoads().road(i);
            path.plan(
                    roads,
                    nodes.get(i - 1),
                    listed == RoadHints.NO_ROAD ? roads.quickestDirectedRoad(nodes.get(i - 1), nodes.get(i)) : listed);
        }
    }

    /** Follows the leg from the last node, and returns its metres. */
    private double arrive(Roads roads, RoadPosition to, RoadPath path) {
        int node = nodes.get(nodes.size() - 1);
        int directed = 2 * to.road() + end.directionAt(node);
        path.follow(roads, node, directed, roads.start(directed), to.position());
        return roads.metres(roads.start(directed), to.position());
    }
}
