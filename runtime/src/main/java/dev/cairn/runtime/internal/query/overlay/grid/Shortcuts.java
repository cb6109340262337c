package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.changed.Openings;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.search.bound.LandmarkBounds;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * Lower bounds on the paths to one target that gain from the {@link Openings}. Each of the {@link Ports} gets a
 * <em>handicap</em>, its exact distance from the target on the built map with the openings. The few whose handicap is less than the
 * index's distance are where a path may leave the index's ways, and are kept in <em>clusters</em> of close ones. Landmarks
 * then bound the way to each cluster.
 *
 * <p>Without ports, the only bound is the octile distance over the box round all openings. It belongs to one router.
 */
final class Shortcuts {
    private static final int MOST_CLUSTERS = 16;

    /** A port joins a cluster whose first port is within so many steps. */
    private static final int CLOSE = 8;

    private final Ports ports;
    private final Nodes nodes;
    private final Freespace freespace;
    private final double toOwn;
    private final double toBuilt;
    private final MinHeap heap = new MinHeap();
    private final long[] handicaps = new long[Ports.MOST];
    /** The ports that get one. Any other has a handicap below 0, which no offer beats. */
    private final IntArrayList candidates = new IntArrayList();

    /** By port, whether its handicap begins with a new step. */
    private final boolean[] gains = new boolean[Ports.MOST];

    private final Cluster[] clusters = new Cluster[MOST_CLUSTERS];
    private int clusterCount;
    private boolean usesPorts;
    private int target;

    private static final class Cluster {
        final LandmarkBounds landmarks;
        int centre;

        /** No path to the target over it weighs less than this plus the octile distance to the centre. */
        long beyondCentre;

        Cluster(LandmarkBounds landmarks) {
            this.landmarks = landmarks;
        }
    }

    Shortcuts(IndexFile file, Places places, Nodes nodes, Ports ports, Freespace freespace) {
        this.ports = ports;
        this.nodes = nodes;
        this.freespace = freespace;
        // The landmarks of an older file count for nothing here.
        toOwn = LandmarkBounds.areTrue(file) ? places.metric().leastRatioTo(freespace.metric()) : 0;
        toBuilt = freespace.metric().leastRatioTo(places.metric());
        Arrays.setAll(clusters, cluster -> new Cluster(new LandmarkBounds(file, places, nodes.count())));
    }

    /** Takes a map's openings, and returns whether it uses their ports, as it does if they are so many at most. */
    boolean prepare(Openings openings, int mostPorts, QueryWatch watch) {
        return usesPorts = !openings.isEmpty() && ports.prepare(openings, Math.min(Ports.MOST, mostPorts), watch);
    }

    /** Whether every path between two cells that takes a new step weighs more than a limit. It needs the ports. */
    boolean areAllHeavier(int from, int to, long limit, Openings openings) {
        candidates.clear();
        for (int port = 0; port < ports.count(); port++) {
            if (openings.leastBetween(from, ports.cell(port)) + openings.leastBetween(ports.cell(port), to) <= limit)
                candidates.pushInt(port);
        }
        if (candidates.isEmpty()) return true;
        findHandicaps(to);
        ports.searchFrom(from);
        for (int i = 0; i < candidates.size(); i++) {
            int tail = candidates.getInt(i);
            if (ports.weightFrom(from, tail) + leastByNewStep(tail) <= limit) return false;
        }
        return true;
    }

    /** A new step is as heavy either way, so those into a port tell those out of it. */
    private long leastByNewStep(int port) {
        long least = Metric.INFINITE;
        for (int step = ports.firstStep(port); step < ports.firstStep(port + 1); step++) {
            long rest = handicaps[ports.stepTail(step)];
            if (rest >= 0) least = Math.min(least, ports.stepWeight(step) + rest);
        }
        return least;
    }

    /** Dijkstra's algorithm back from a target. Two of the index's ways in a row never beat one, so only a port that gains offers those. */
    private void findHandicaps(int to) {
        Arrays.fill(handicaps, 0, ports.count(), -1);
        Arrays.fill(gains, 0, ports.count(), false);
        ports.searchTo(to);
        for (int i = 0; i < candidates.size(); i++)
            handicaps[candidates.getInt(i)] = ports.weightTo(to, candidates.getInt(i));
        heap.clear();
        for (int i = 0; i < candidates.size(); i++) offerSteps(candidates.getInt(i));
        while (!heap.isEmpty()) {
            long weight = heap.minKey();
            int head = heap.pop();
            if (weight > handicaps[head]) continue;
            offerSteps(head);
            if (!gains[head] || !ports.isOnBuiltMap(head)) continue;
            for (int i = 0; i < candidates.size(); i++)
                offer(candidates.getInt(i), weight + ports.between(candidates.getInt(i), head), false);
        }
    }

    private void offerSteps(int head) {
        for (int step = ports.firstStep(head); step < ports.firstStep(head + 1); step++)
            offer(ports.stepTail(step), handicaps[head] + ports.stepWeight(step), true);
    }

    private void offer(int port, long weight, boolean isByNewStep) {
        if (weight >= handicaps[port]) return;
        handicaps[port] = weight;
        gains[port] = isByNewStep;
        heap.push(weight, port);
    }

    /** Call it between {@link #prepare} and {@link #from}. */
    void aimAt(int to, Openings openings) {
        target = to;
        if (!usesPorts) return;
        candidates.clear();
        for (int port = 0; port < ports.count(); port++) candidates.pushInt(port);
        findHandicaps(to);
        clusterCount = 0;
        for (int port = 0; port < ports.count(); port++) {
            // A path from the built map leaves it at a port that is open there.
            if (!gains[port] || !ports.isOnBuiltMap(port)) continue;
            int cell = ports.cell(port);
            Cluster cluster = clusterFor(cell);
            cluster.beyondCentre =
                    Math.min(cluster.beyondCentre, handicaps[port] - openings.leastBetween(cell, cluster.centre));
            Seeds seeds = ports.connect(cell);
            seeds.resolve(nodes);
            cluster.landmarks.addOrigin(seeds, (long) (toBuilt * handicaps[port]));
        }
    }

    private Cluster clusterFor(int cell) {
        Cluster nearest = clusters[0];
        for (int i = 1; i < clusterCount; i++) {
            if (freespace.weight(cell, clusters[i].centre) < freespace.weight(cell, nearest.centre))
                nearest = clusters[i];
        }
        boolean isClose = clusterCount > 0
                && freespace.weight(cell, nearest.centre)
                        <= CLOSE * freespace.metric().straight();
        if (isClose || clusterCount == MOST_CLUSTERS) return nearest;
        Cluster cluster = clusters[clusterCount++];
        cluster.centre = cell;
        cluster.beyondCentre = Metric.INFINITE;
        cluster.landmarks.clear();
        return cluster;
    }

    /** Lowers a bound on the way from a node, which stands on this cell, until it holds for the paths that gain from an opening too. */
    long from(int node, int cell, long bound, Openings openings) {
        if (!usesPorts) return Math.min(bound, openings.leastDetour(cell, target));
        long least = bound;
        for (int i = 0; i < clusterCount; i++) {
            Cluster cluster = clusters[i];
            long straight = cluster.beyondCentre + openings.leastBetween(cell, cluster.centre);
            if (straight < least)
                least = Math.min(least, Math.max(straight, (long) (toOwn * cluster.landmarks.from(node))));
        }
        return least;
    }
}
