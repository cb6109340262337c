package dev.cairn.runtime.internal.query.road;

import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.Routes;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import java.util.List;
import java.util.function.Consumer;
import org.agrona.collections.Long2LongHashMap;

/**
 * The quickest routes between many positions on roads. It asks the graph for one matrix between the nodes of all their
 * {@link RoadLegs}, and then picks the best two legs for each pair. Metres cost a route for each pair. It serves one
 * call.
 */
final class RoadMatrix {
    private static final long UNKNOWN = -1;

    private final Roads roads;
    private final Routes graph;
    private final List<RoadPosition> sources;
    private final List<RoadPosition> targets;
    private final RoadLegs leaving = new RoadLegs();
    private final RoadLegs arriving = new RoadLegs();
    private final int[] firstOut;
    private final int[] firstIn;
    private final double[] between;
    private final PathBuffer junctions = new PathBuffer();

    /** The bits of the metres of each arc that a route has taken, by its two nodes. */
    private final Long2LongHashMap arcs = new Long2LongHashMap(UNKNOWN);

    /** The legs of the last pair's route, or -1 if it keeps to one road. */
    private int bestOut;

    private int bestIn;

    RoadMatrix(Roads roads, Routes graph, List<RoadPosition> sources, List<RoadPosition> targets) {
        this.roads = roads;
        this.graph = graph;
        this.sources = sources;
        this.targets = targets;
        firstOut = connect(sources, leaving, from -> leaving.addLeaving(roads, from));
        firstIn = connect(targets, arriving, to -> arriving.addArriving(roads, to));
        between = new double[Math.multiplyExact(leaving.size(), arriving.size())];
        graph.lengths(leaving.nodes(), arriving.nodes(), between);
    }

    /** Returns where the legs of each position begin, and then their number. */
    private static int[] connect(List<RoadPosition> positions, RoadLegs legs, Consumer<RoadPosition> add) {
        int[] first = new int[positions.size() + 1];
        for (int i = 0; i < positions.size(); i++) {
            add.accept(positions.get(i));
            first[i + 1] = legs.size();
        }
        return first;
    }

    double millis(int source, int target) {
        double best = RoadLegs.alongOneRoad(roads, sources.get(source), targets.get(target));
        bestOut = -1;
        for (int in = firstIn[target]; in < firstIn[target + 1]; in++) {
            for (int out = firstOut[source]; out < firstOut[source + 1]; out++) {
                double millis = leaving.millis(out) + between[out * arriving.size() + in] + arriving.millis(in);
                if (millis >= best) continue;
                best = millis;
                bestOut = out;
                bestIn = in;
            }
        }
        return best;
    }

    /** The metres of that route, which cost a query. */
    double metres(int source, int target) {
        if (Double.isInfinite(millis(source, target))) return Double.POSITIVE_INFINITY;
        double from = sources.get(source).position();
        double to = targets.get(target).position();
        if (bestOut < 0) return roads.metres(from, to);
        double metres = roads.metres(from, roads.start(leaving.directedRoad(bestOut) ^ 1))
                + roads.metres(roads.start(arriving.directedRoad(bestIn)), to);
        graph.route(leaving.node(bestOut), arriving.node(bestIn), Headings.FREE, junctions);
        for (int i = 1; i < junctions.size(); i++) metres += metresOfArc(junctions.get(i - 1), junctions.get(i));
        return metres;
    }

    private double metresOfArc(int tail, int head) {
        long arc = (long) tail << Integer.SIZE | head;
        long bits = arcs.get(arc);
        if (bits == UNKNOWN) {
            int directed = roads.quickestDirectedRoad(tail, head);
            bits = Double.doubleToLongBits(roads.metres(roads.start(directed), roads.start(directed ^ 1)));
            arcs.put(arc, bits);
        }
        return Double.longBitsToDouble(bits);
    }
}
