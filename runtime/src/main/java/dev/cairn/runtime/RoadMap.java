package dev.cairn.runtime;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.memory.Readers;
import dev.cairn.runtime.internal.map.road.Access;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.SegmentTree;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * Routing between longitudes and latitudes, on an index of OpenStreetMap data. It is thread-safe, and works through
 * the caller's {@link Router}, which must belong to the same index. Unlike a router it allocates its results.
 *
 * <pre>{@code
 * RoadMap roads = index.roadMap().orElseThrow();
 * RoadPoint from = roads.nearest(1.52, 42.51, 1).get(0);
 * RoadPoint to = roads.nearest(1.73, 42.54, 1).get(0);
 * roads.route(index.router(), from, to).ifPresent(route -> System.out.println(route.seconds()));
 * }</pre>
 */
public final class RoadMap {
    private final IndexFile file;
    private final Readers readers;
    private final Roads roads;
    private final SegmentTree segments;

    RoadMap(IndexFile file, Readers readers) {
        this.file = file;
        this.readers = readers;
        roads = new Roads(file);
        segments = new SegmentTree(file, roads);
    }

    /**
     * Returns the nearest point on each of up to {@code count} segments of road, nearest first. Tiny islands of road are
     * passed over. The list is empty for a place that is not on Earth.
     */
    public List<RoadPoint> nearest(double lon, double lat, int count) {
        if (!Globe.contains(lon, lat)) return List.of();
        long place = Globe.point(lon, lat);
        return read(() -> DoubleStream.of(segments.nearest(place, count))
                .mapToObj(position -> new RoadPoint(
                        roads.roadAt((int) position),
                        position,
                        roads.point(position),
                        Globe.metres(place, roads.point(position))))
                .toList());
    }

    /** Returns the quickest route, if there is any. */
    public Optional<RoadRoute> route(Router router, RoadPoint from, RoadPoint to) {
        return read(() -> {
            double best = alongOneRoad(from, to);
            List<Access> ends = List.of();
            for (Access out : Access.from(roads, from.road(), from.position())) {
                for (Access in : Access.to(roads, to.road(), to.position())) {
                    double millis = out.millis() + router.distance(out.node(), in.node()) + in.millis();
                    if (millis < best) ends = List.of(out, in);
                    best = Math.min(best, millis);
                }
            }
            return Double.isFinite(best)
                    ? Optional.of(new RoadRoute(best / Roads.MILLIS_PER_SECOND, shape(router, from, ends, to)))
                    : Optional.empty();
        });
    }

    /** Returns the time from source {@code i} to target {@code j} at {@code i * targets.size() + j}, or infinity. */
    public double[] seconds(Router router, List<RoadPoint> sources, List<RoadPoint> targets) {
        return read(() -> {
            List<List<Access>> outs = sources.stream()
                    .map(from -> Access.from(roads, from.road(), from.position()))
                    .toList();
            List<List<Access>> ins = targets.stream()
                    .map(to -> Access.to(roads, to.road(), to.position()))
                    .toList();
            int[] lastNodes = nodes(ins);
            int[] firstNodes = nodes(outs);
            double[] between = new double[Math.multiplyExact(firstNodes.length, lastNodes.length)];
            router.distances(firstNodes, lastNodes, between);
            double[] seconds = new double[sources.size() * targets.size()];
            Arrays.setAll(
                    seconds,
                    pair -> alongOneRoad(sources.get(pair / targets.size()), targets.get(pair % targets.size()))
                            / Roads.MILLIS_PER_SECOND);
            for (int i = 0, next = 0; i < sources.size(); i++) {
                for (Access out : outs.get(i)) {
                    for (int pair = i * targets.size(); pair < (i + 1) * targets.size(); pair++) {
                        for (Access in : ins.get(pair % targets.size()))
                            seconds[pair] = Math.min(
                                    seconds[pair],
                                    (out.millis() + between[next++] + in.millis()) / Roads.MILLIS_PER_SECOND);
                    }
                }
            }
            return seconds;
        });
    }

    private static int[] nodes(List<List<Access>> ways) {
        return ways.stream().flatMap(List::stream).mapToInt(Access::node).toArray();
    }

    private double alongOneRoad(RoadPoint from, RoadPoint to) {
        return from.road() == to.road() ? roads.millis(from.position(), to.position()) : Double.POSITIVE_INFINITY;
    }

    /** With no ends, the route stays on one road. */
    private long[] shape(Router router, RoadPoint from, List<Access> ends, RoadPoint to) {
        LongStream.Builder line = LongStream.builder().add(roads.point(from.position()));
        if (ends.isEmpty()) {
            follow(from.position(), to.position(), line);
        } else {
            Route junctions = new Route();
            router.route(ends.get(0).node(), ends.get(1).node(), junctions);
            follow(from.position(), ends.get(0).end(), line);
            for (int i = 1; i < junctions.size(); i++) {
                int lane = roads.quickestLane(junctions.node(i - 1), junctions.node(i));
                follow(roads.start(lane), roads.start(lane ^ 1), line);
            }
            follow(ends.get(1).end(), to.position(), line);
        }
        long[] points = line.build().toArray();
        return points.length > 1 ? points : new long[] {points[0], points[0]};
    }

    /** Adds the points after one position of a road, up to another. */
    private void follow(double from, double to, LongStream.Builder line) {
        for (double at = from; at != to; ) {
            at = from < to ? Math.min(to, Math.floor(at) + 1) : Math.max(to, Math.ceil(at) - 1);
            line.add(roads.point(at));
        }
    }

    private <T> T read(Supplier<T> lookUp) {
        return readers.read(() -> {
            T result = lookUp.get();
            file.checkUnchanged();
            return result;
        });
    }
}
