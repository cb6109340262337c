package dev.cairn.builder.internal.output.label;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.hierarchy.base.Corners;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.turns.PathTurns;
import dev.cairn.builder.internal.output.unpack.Departures;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.label.ArcFlags;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.io.IOException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Works out the {@link ArcFlags} of an undirected corner graph. One sweep down the hierarchy from a node's label, as in
 * PHAST, tells for every other node in which directions the shortest paths to it set out. That is nodes times edges in
 * all, so only maps of some thousand corners get them.
 */
public final class ArcFlagTable {
    /** The sweeps read this many edges at most, which takes a fraction of a second. */
    private static final long MOST_WORK = 300_000_000;

    private final Hierarchy hierarchy;
    private final LabelSide labels;
    private final PathTurns turns;
    private final Departures departures;
    private final Corners corners;
    private final GridShape shape;
    private final int[] regions;

    private ArcFlagTable(Hierarchy hierarchy, LabelSide labels) {
        this.hierarchy = hierarchy;
        this.labels = labels;
        turns = labels.turns();
        departures = requireNonNull(labels.departures());
        BaseGraph.OnGrid grid = hierarchy.base().requireGrid();
        corners = new Corners(grid.cells(), grid.movement());
        shape = grid.cells().shape();
        regions = new int[hierarchy.nodes()];
        divide(IntStream.range(0, regions.length).toArray(), 0, Long.SIZE);
    }

    /** Whether they can be worked out in good time, and take so many bytes at most. */
    public static boolean isAffordable(Hierarchy hierarchy, long bytes) {
        return hierarchy.base().isUndirected()
                && (long) hierarchy.nodes() * ArcFlags.SETS_PER_NODE * Long.BYTES + IndexWriter.SECTION_OVERHEAD
                        <= bytes
                && (long) hierarchy.nodes() * hierarchy.up().arcs() <= MOST_WORK;
    }

    /** The labels must be complete, and split by direction. */
    public static void write(Hierarchy hierarchy, HubLabels labels, IndexWriter file, Workers workers)
            throws IOException {
        ArcFlagTable table = new ArcFlagTable(hierarchy, labels.up());
        long[][] rows = new long[hierarchy.nodes()][];
        workers.forEach(
                rows.length,
                workers.perThread(() -> table.new Sweep()),
                (sweep, node) -> rows[node] = sweep.from(node));
        file.writeRows(Section.GOAL_REGIONS, rows.length, node -> rows[node]);
    }

    /** Shares some nodes among so many regions, by halving them across their longer side. */
    private void divide(int[] nodes, int firstRegion, int count) {
        if (count == 1 || nodes.length <= 1) {
            for (int node : nodes) regions[node] = firstRegion;
            return;
        }

        IntUnaryOperator x = node -> shape.x(hierarchy.place(node));
        IntUnaryOperator y = node -> shape.y(hierarchy.place(node));
        IntArrays.stableSort(
                nodes, IntComparator.comparingInt((extent(nodes, x) > extent(nodes, y) ? x : y)::applyAsInt));
        divide(Arrays.copyOf(nodes, nodes.length / 2), firstRegion, count / 2);
        divide(Arrays.copyOfRange(nodes, nodes.length / 2, nodes.length), firstRegion + count / 2, count / 2);
    }

    private static int extent(int[] nodes, IntUnaryOperator coordinate) {
        IntSummaryStatistics all = IntStream.of(nodes).map(coordinate).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    /** One thread's state. */
    private final class Sweep {
        private final long[] weights = new long[hierarchy.nodes()];
        private final int[] directions = new int[hierarchy.nodes()];
        private final int[] byRegion = new int[Long.SIZE];

        long[] from(int source) {
            Arrays.fill(weights, Metric.INFINITE);
            Arrays.fill(byRegion, 0);
            LabelTable table = labels.table();
            long[] records = table.records(source);
            long[] ways = table.ways(source);
            for (int i = 0; i < records.length; i++) {
                int hub = table.hub(records[i]);
                int path = labels.firstPath(source) + LabelTable.path(ways[i]);
                offer(hub, table.weight(records[i]), hub == source ? Direction.ALL : 1 << departures.fromTail(path));
            }
            int[] first = hierarchy.up().first();
            int[] head = hierarchy.up().head();
            long[] weight = hierarchy.up().weight();
            for (int node = weights.length - 1; node >= 0; node--) {
                for (int edge = first[node]; edge < first[node + 1]; edge++) {
                    long through = weights[head[edge]] + weight[edge];
                    if (through <= weights[node])
                        offer(node, through, head[edge] == source ? downFrom(edge) : directions[head[edge]]);
                }
                if (weights[node] < Metric.INFINITE) byRegion[regions[node]] |= directions[node];
            }
            return sets(source);
        }

        private int downFrom(int edge) {
            int all = 0;
            for (int path = turns.firstPath()[edge]; path < turns.firstPath()[edge + 1]; path++)
                all |= 1 << departures.fromHead(path);
            return all;
        }

        private void offer(int node, long weight, int some) {
            if (weight < weights[node]) directions[node] = 0;
            weights[node] = weight;
            directions[node] |= some;
        }

        private long[] sets(int source) {
            int cell = hierarchy.place(source);
            long[] sets = new long[ArcFlags.SETS_PER_NODE];
            for (int heading = 0; heading < ArcFlags.OWN; heading++) {
                int onward = heading == Seeds.ANY_HEADING
                        ? Direction.ALL
                        : corners.onwardDirections(shape.x(cell), shape.y(cell), heading);
                for (int region = 0; region < Long.SIZE; region++) {
                    if ((byRegion[region] & onward) != 0) sets[heading] |= 1L << region;
                }
            }
            sets[ArcFlags.OWN] = 1L << regions[source];
            return sets;
        }
    }
}
