package dev.cairn.runtime.internal.query;

import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.connect.RoadLegs;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.agrona.collections.LongArrayList;

/** Queries between positions on roads, which it joins to the graph of their junctions. It belongs to one router. */
public final class RoadQuery {
    private final RoadLegs leaving = new RoadLegs();
    private final RoadLegs arriving = new RoadLegs();
    private final PathBuffer junctions = new PathBuffer();

    RoadQuery() {}

    /** Returns the milliseconds of the quickest route or infinity, and adds its points, two at least, to a line. */
    public double route(Roads roads, Routes graph, RoadPosition from, RoadPosition to, LongArrayList line) {
        leaving.clear();
        arriving.clear();
        leaving.addLeaving(roads, from);
        arriving.addArriving(roads, to);
        double best = alongOneRoad(roads, from, to);
        int bestOut = -1;
        int bestIn = -1;
        for (int out = 0; out < leaving.size(); out++) {
            for (int in = 0; in < arriving.size(); in++) {
                double millis =
                        leaving.millis(out) + graph.length(leaving.node(out), arriving.node(in)) + arriving.millis(in);
                if (millis >= best) continue;
                best = millis;
                bestOut = out;
                bestIn = in;
            }
        }
        if (Double.isInfinite(best)) return best;

        line.addLong(roads.point(from.position()));
        if (bestOut < 0) {
            follow(roads, from.position(), to.position(), line);
        } else {
            graph.route(leaving.node(bestOut), arriving.node(bestIn), Headings.FREE, junctions);
            follow(roads, from.position(), leaving.end(bestOut), line);
            followJunctions(roads, line);
            follow(roads, arriving.end(bestIn), to.position(), line);
        }
        if (line.size() == 1) line.addLong(line.getLong(0));
        return best;
    }

    private void followJunctions(Roads roads, LongArrayList line) {
        for (int i = 1; i < junctions.size(); i++) {
            int lane = roads.quickestLane(junctions.get(i - 1), junctions.get(i));
            follow(roads, roads.start(lane), roads.start(lane ^ 1), line);
        }
    }

    /** Adds the points after one position of a road, up to another. */
    private static void follow(Roads roads, double from, double to, LongArrayList line) {
        for (double at = from; at != to; ) {
            at = from < to ? Math.min(to, Math.floor(at) + 1) : Math.max(to, Math.ceil(at) - 1);
            line.addLong(roads.point(at));
        }
    }

    /** The milliseconds of every pair, source by source. */
    public double[] millis(Roads roads, Routes graph, List<RoadPosition> sources, List<RoadPosition> targets) {
        int[] firstOut = connect(sources, leaving, from -> leaving.addLeaving(roads, from));
        int[] firstIn = connect(targets, arriving, to -> arriving.addArriving(roads, to));
        double[] between = new double[Math.multiplyExact(leaving.size(), arriving.size())];
        graph.lengths(leaving.nodes(), arriving.nodes(), between);

        double[] millis = new double[Math.multiplyExact(sources.size(), targets.size())];
        Arrays.setAll(millis, pair -> {
            int source = pair / targets.size();
            int target = pair % targets.size();
            double best = alongOneRoad(roads, sources.get(source), targets.get(target));
            for (int out = firstOut[source]; out < firstOut[source + 1]; out++) {
                for (int in = firstIn[target]; in < firstIn[target + 1]; in++)
                    best = Math.min(
                            best, leaving.millis(out) + between[out * arriving.size() + in] + arriving.millis(in));
            }
            return best;
        });
        return millis;
    }

    /** Returns where the legs of each position begin, and then their number. */
    private static int[] connect(List<RoadPosition> positions, RoadLegs legs, Consumer<RoadPosition> add) {
        int[] first = new int[positions.size() + 1];
        legs.clear();
        for (int i = 0; i < positions.size(); i++) {
            add.accept(positions.get(i));
            first[i + 1] = legs.size();
        }
        return first;
    }

    private static double alongOneRoad(Roads roads, RoadPosition from, RoadPosition to) {
        return from.road() == to.road() ? roads.millis(from.position(), to.position()) : Double.POSITIVE_INFINITY;
    }
}
