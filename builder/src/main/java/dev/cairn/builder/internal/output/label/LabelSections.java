package dev.cairn.builder.internal.output.label;

import dev.cairn.builder.internal.hierarchy.base.Corners;
import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.PerSide;
import dev.cairn.builder.internal.offheap.SectionBytes;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.label.Labels;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.List;
import java.util.stream.LongStream;

/** Writes labels as {@link Labels} describes them, and tells beforehand how many bytes that takes. */
record LabelSections(Hierarchy hierarchy, PerSide<LabelSide> sides, boolean hasTurns) {
    /** Four for each side, the onward directions and the set of labelled nodes. */
    private static final int MOST_SECTIONS = 10;

    /** Gives the elements of a section that belong to one label. */
    private interface Rows {
        long[] of(int node);
    }

    private boolean areSplit() {
        return sides.up().departures() != null;
    }

    private int runs() {
        return areSplit() ? Labels.SPLIT_RUNS : 1;
    }

    /** The labels take no more. */
    long bytes(LabelExtent extent) {
        long offsets = (long) extent.labels() * runs() + 1;
        return extent.entries()
                        * (extent.recordWidth() + extent.hopWidth(hasTurns) + (hasTurns ? extent.codeWidth() : 0))
                + offsets * (hierarchy.sides().size() * SectionBytes.widthFor(extent.entries()) + (areSplit() ? 1 : 0))
                + CellSet.words(hierarchy.nodes()) * Long.BYTES
                + MOST_SECTIONS * IndexWriter.SECTION_OVERHEAD;
    }

    /** The labelled nodes must be in rising order. */
    void write(int[] labelled, LabelExtent extent, long heaviestAccess, IndexWriter file) throws IOException {
        file.set(Parameter.LABEL_POSITION_BITS, extent.positionBits());
        file.set(Parameter.LABEL_SPAN, extent.heaviest() + heaviestAccess + 1);
        file.count("labelled_nodes", labelled.length);
        file.count("label_entries", extent.entries());
        if (labelled.length < hierarchy.nodes()) file.writeSet(Section.LABELLED_NODES, labelled, hierarchy.nodes());
        int[] hubs = new int[hierarchy.nodes()];
        for (int hub = 0; hub < labelled.length; hub++) hubs[labelled[hub]] = hub;
        PerSide<int[]> offsets = PerSide.of(hierarchy.base(), side -> offsets(sides.get(side), labelled));
        if (areSplit()) writeOnwardDirections(labelled, offsets, file);
        for (Side side : hierarchy.sides()) {
            LabelSide own = sides.get(side);
            int[] starts = offsets.get(side);
            int entries = starts[starts.length - 1];
            file.write(side.of(Section.UP_LABEL_OFFSETS), starts);
            write(
                    side.of(Section.UP_LABELS),
                    entries,
                    extent.recordWidth(),
                    labelled,
                    node -> records(own.table(), node, hubs, extent.hubBits()),
                    file);
            write(
                    side.of(Section.UP_LABEL_HOPS),
                    entries,
                    extent.hopWidth(hasTurns),
                    labelled,
                    node -> hops(own, node, extent.positionBits()),
                    file);
            if (hasTurns)
                write(
                        side.of(Section.UP_LABEL_TURNS),
                        entries,
                        extent.codeWidth(),
                        labelled,
                        node -> codes(own.table(), node),
                        file);
        }
    }

    private static void write(Section section, int entries, int width, int[] labelled, Rows rows, IndexWriter file)
            throws IOException {
        try (SectionBytes bytes = file.newSection(entries, width)) {
            long index = 0;
            for (int node : labelled) {
                for (long element : rows.of(node)) bytes.append(index++, element);
            }
            file.write(section, bytes);
        }
    }

    /** No way from an end to an access node weighs more: a leg, and then edges up from nodes that have no label. */
    long heaviestAccess(int[] labelled) {
        long[] heaviest = new long[hierarchy.nodes()];
        List<Adjacency> bothSides =
                hierarchy.sides().stream().map(hierarchy::edges).toList();
        for (int node = 0, next = 0; node < heaviest.length; node++) {
            if (next < labelled.length && labelled[next] == node) {
                next++;
                continue;
            }
            for (Adjacency edges : bothSides) {
                for (int edge = edges.first()[node]; edge < edges.first()[node + 1]; edge++) {
                    int head = edges.head()[edge];
                    heaviest[head] =
                            Math.max(heaviest[head], Math.min(Metric.INFINITE, heaviest[node] + edges.weight()[edge]));
                }
            }
        }
        BaseGraph.OnGrid grid = hierarchy.base().grid();
        long longestLeg = grid == null
                ? 0
                : grid.freespace().weight(0, grid.cells().shape().cells() - 1)
                        * grid.cells().greatestFactor();
        return longestLeg + LongStream.of(heaviest).max().orElse(0);
    }

    private int[] offsets(LabelSide side, int[] labelled) {
        int[] offsets = new int[Math.multiplyExact(labelled.length, runs()) + 1];
        for (int hub = 0; hub < labelled.length; hub++) {
            long[] ways = side.table().ways(labelled[hub]);
            int firstPath = side.firstPath(labelled[hub]);
            for (int i = 0; i < ways.length - 1; i++)
                offsets[hub * runs() + side.runOf(firstPath + LabelTable.path(ways[i])) + 1]++;
            offsets[(hub + 1) * runs()]++;
        }
        for (int i = 1; i < offsets.length; i++) offsets[i] += offsets[i - 1];
        return offsets;
    }

    private void writeOnwardDirections(int[] labelled, PerSide<int[]> offsets, IndexWriter file) throws IOException {
        BaseGraph.OnGrid grid = hierarchy.base().requireGrid();
        GridShape shape = grid.cells().shape();
        Corners corners = new Corners(grid.cells(), grid.movement());
        byte[] onward = new byte[labelled.length * Labels.SPLIT_RUNS];
        for (int hub = 0; hub < labelled.length; hub++) {
            int at = hub * Labels.SPLIT_RUNS;
            int cell = hierarchy.place(labelled[hub]);
            int filled = filledRuns(offsets.up(), at) | filledRuns(offsets.down(), at);
            onward[at + Seeds.ANY_HEADING] = (byte) filled;
            for (int heading = 0; heading < Direction.COUNT; heading++)
                onward[at + heading] =
                        (byte) (filled & corners.onwardDirections(shape.x(cell), shape.y(cell), heading));
        }
        file.write(Section.ONWARD_DIRECTIONS, onward);
    }

    private static int filledRuns(int[] offsets, int firstRun) {
        int filled = 0;
        for (int run = 0; run < Direction.COUNT; run++) {
            if (offsets[firstRun + run + 1] > offsets[firstRun + run]) filled |= 1 << run;
        }
        return filled;
    }

    private static long[] records(LabelTable table, int node, int[] hubs, int hubBits) {
        long[] records = table.records(node).clone();
        for (int i = 0; i < records.length; i++)
            records[i] = table.weight(records[i]) << hubBits | hubs[table.hub(records[i])];
        return records;
    }

    private static long[] codes(LabelTable table, int node) {
        long[] ways = table.ways(node);
        for (int i = 0; i < ways.length; i++) ways[i] = LabelTable.code(ways[i]);
        return ways;
    }

    /** A hop is an edge among the node's own, above its variant if turns count, above the rest. */
    private long[] hops(LabelSide side, int node, int positionBits) {
        int[] firstPath = side.turns().firstPath();
        int firstEdge = side.edges().first()[node];
        LongArrayList byPath = new LongArrayList();
        for (int edge = 0; edge < side.edges().degree(node); edge++) {
            for (int variant = 0; variant < firstPath[firstEdge + edge + 1] - firstPath[firstEdge + edge]; variant++)
                byPath.add((long) edge << (hasTurns ? Labels.VARIANT_BITS : 0) | variant);
        }
        long[] ways = side.table().ways(node);
        for (int i = 0; i < ways.length - 1; i++)
            ways[i] = byPath.getLong(LabelTable.path(ways[i])) << positionBits | LabelTable.rest(ways[i]);
        return ways;
    }
}
