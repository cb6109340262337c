package dev.cairn.runtime.internal.query;

import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.road.RoadPosition;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.query.connect.RoadLegs;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.agrona.collections.LongArrayList;

/** A {@link Query} between positions on roads, which it joins to the graph of their junctions. It belongs to one router. */
public final class RoadQuery {
    private final Query query;
    private final Metric metric;
    private final Roads roads;
    private final RoadLegs leaving;
    private final RoadLegs arriving;
    private final PathBuffer junctions = new PathBuffer();

    RoadQuery(Query query, Metric metric, Roads roads) {
        this.query = query;
        this.metric = metric;
        this.roads = roads;
        leaving = new RoadLegs(roads);
        arriving = new RoadLegs(roads);
    }

    /** Returns the milliseconds of the quickest route or infinity, and adds its points, two at least, to a line. */
    public double route(RoadPosition from, RoadPosition to, LongArrayList line) {
        leaving.clear();
        arriving.clear();
        leaving.addLeaving(from);
        arriving.addArriving(to);
        double best = alongOneRoad(from, to);
        int bestOut = -1;
        int bestIn = -1;
        for (int out = 0; out < leaving.size(); out++) {
            for (int in = 0; in < arriving.size(); in++) {
                double millis = leaving.millis(out)
                        + metric.length(query.weight(leaving.node(out), arriving.node(in)))
                        + arriving.millis(in);
                if (millis >= best) continue;
                best = millis;
                bestOut = out;
                bestIn = in;
            }
        }
        if (Double.isInfinite(best)) return best;

        line.addLong(roads.point(from.position()));
        if (bestOut < 0) follow(from.position(), to.position(), line);
        else followOverJunctions(from, bestOut, bestIn, to, line);
        if (line.size() == 1) line.addLong(line.getLong(0));
        return best;
    }

    private void followOverJunctions(RoadPosition from, int out, int in, RoadPosition to, LongArrayList line) {
        query.forgetExpanded();
        query.path(leaving.node(out), arriving.node(in), junctions);
        follow(from.position(), leaving.end(out), line);
        for (int i = 1; i < junctions.size(); i++) {
            int lane = roads.quickestLane(junctions.get(i - 1), junctions.get(i));
            follow(roads.start(lane), roads.start(lane ^ 1), line);
        }
        follow(arriving.end(in), to.position(), line);
    }

    /** Adds the points after one position of a road, up to another. */
    private void follow(double from, double to, LongArrayList line) {
        for (double at = from; at != to; ) {
            at = from < to ? Math.min(to, Math.floor(at) + 1) : Math.max(to, Math.ceil(at) - 1);
            line.addLong(roads.point(at));
        }
    }

    /** The milliseconds of every pair, source by source. */
    public double[] millis(List<RoadPosition> sources, List<RoadPosition> targets) {
        int[] firstOut = connect(sources, leaving, RoadLegs::addLeaving);
        int[] firstIn = connect(targets, arriving, RoadLegs::addArriving);
        double[] between = new double[Math.multiplyExact(leaving.size(), arriving.size())];
        query.manyToMany().lengths(leaving.nodes(), arriving.nodes(), between);

        double[] millis = new double[Math.multiplyExact(sources.size(), targets.size())];
        Arrays.setAll(millis, pair -> {
            int source = pair / targets.size();
            int target = pair % targets.size();
            double best = alongOneRoad(sources.get(source), targets.get(target));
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
    private static int[] connect(List<RoadPosition> positions, RoadLegs legs, BiConsumer<RoadLegs, RoadPosition> add) {
        int[] first = new int[positions.size() + 1];
        legs.clear();
        for (int i = 0; i < positions.size(); i++) {
            add.accept(legs, positions.get(i));
            first[i + 1] = legs.size();
        }
        return first;
    }

    private double alongOneRoad(RoadPosition from, RoadPosition to) {
        return from.road() == to.road() ? roads.millis(from.position(), to.position()) : Double.POSITIVE_INFINITY;
    }
}
