package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.hierarchy.base.CellGraph;
import dev.cairn.builder.internal.hierarchy.contract.ChordalGraph;
import dev.cairn.builder.internal.hierarchy.contract.CustomizableHierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.hierarchy.order.NestedDissection;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.Inflation;
import dev.cairn.builder.internal.input.map.InputMap;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.output.write.InputCosts;
import dev.cairn.builder.internal.roads.RoadPaths;
import dev.cairn.builder.internal.work.Progress;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.text.error.BadInput;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a customizable index, or gives one new weights. New weights keep the nodes, the order and the edges, and write
 * everything else anew. On a grid the nodes are the cells that were open at the first build, so a cell can close and
 * open again, but no other can open.
 */
record CustomizableBuild(Plan plan, IndexWriter file, Workers workers) {
    /** Past this share of changed nodes, most of the hierarchy is stale, and all threads should work on it. */
    private static final double FEW = 0.01;

    /** Picks the cells that have a node, in rising order, given the grid after the radius and the footprint. */
    private interface NodeCells {
        int[] of(CellGrid travelled) throws BadInput;
    }

    void build(InputMap map) throws IOException {
        BaseGraph base = baseGraph(map, grid -> CellGraph.openCells(grid, plan.movement()));
        Order order = NestedDissection.of(base, workers);
        finish(new CustomizableHierarchy(base, order, ChordalGraph.of(base, order)), null, new BitSet());
    }

    /** An open cell that has no node is refused in the words of {@code neverOpen}. */
    void reweigh(IndexFile earlier, InputMap map, IntFunction<BadInput> neverOpen) throws IOException {
        BaseGraph base = baseGraph(map, grid -> {
            CellSet nodes = new CellSet(earlier.column(Section.NODE_CELLS));
            for (int cell = 0; cell < grid.shape().cells(); cell++) {
                if (grid.isOpen(cell) && !nodes.contains(cell)) throw neverOpen.apply(cell);
            }
            return IntStream.range(0, grid.shape().cells())
                    .filter(nodes::contains)
                    .toArray();
        });
        Order order = Order.read(earlier);
        Adjacency edges = new Adjacency(
                earlier.column(Section.CHORDAL_OFFSETS).toInts(),
                earlier.column(Section.CHORDAL_HEADS).toInts(),
                new long[0]);
        BitSet stale = new BitSet();
        boolean isComparable = (base.grid() != null || earlier.has(Section.OUT_WEIGHTS))
                && Stream.of(Parameter.STRAIGHT_WEIGHT, Parameter.DIAGONAL_WEIGHT, Parameter.COST_DIVISOR)
                        .allMatch(parameter -> earlier.get(parameter) == file.get(parameter));
        if (isComparable) forEachChangedNode(earlier, base, node -> stale.set(order.rank()[node]));
        boolean areFew = isComparable && stale.cardinality() <= FEW * base.nodes() + Direction.COUNT + 1;
        finish(new CustomizableHierarchy(base, order, edges), areFew ? earlier : null, stale);
    }

    private BaseGraph baseGraph(InputMap map, NodeCells nodeCells) throws IOException {
        if (!(map instanceof CellGrid input)) return Build.ofGraph(map, file, workers);
        CellGrid grid = Inflation.of(input, plan.agent());
        int[] cells = nodeCells.of(grid);
        file.write(Section.CELL_COSTS, cells.length, node -> grid.cost(cells[node]));
        InputCosts.write(input, grid, plan.agent(), file);
        return CellGraph.of(grid, cells, plan.movement(), file, workers);
    }

    /** Compares what was just written with the earlier file. A cell also decides the diagonal steps that pass it. */
    private void forEachChangedNode(IndexFile earlier, BaseGraph base, IntConsumer changed) throws IOException {
        Section section = base.grid() == null ? Section.OUT_WEIGHTS : Section.CELL_COSTS;
        Numbers now = file.numbers(section);
        Numbers before = earlier.numbers(section, now.size());
        if (base.grid() == null) {
            Arcs arcs = new Arcs(earlier, base.nodes());
            for (int arc = 0, tail = 0; arc < now.size(); arc++) {
                while (arc >= arcs.first(tail + 1)) tail++;
                if (now.get(arc) != before.get(arc))
                    IntStream.of(tail, arcs.head(arc)).forEach(changed);
            }
            return;
        }
        GridShape shape = base.requireGrid().cells().shape();
        for (int node = 0; node < now.size(); node++) {
            if (now.get(node) == before.get(node)) continue;
            int cell = base.places()[node];
            changed.accept(node);
            IntStream.range(0, Direction.COUNT)
                    .filter(direction -> shape.stepsToEdge(cell, direction) > 0)
                    .map(direction -> Arrays.binarySearch(base.places(), cell + shape.stride(direction)))
                    .filter(neighbour -> neighbour >= 0)
                    .forEach(changed);
        }
    }

    /** With an earlier file it redoes only the stale nodes and what depends on them, and without one all. */
    private void finish(CustomizableHierarchy hierarchy, @Nullable IndexFile earlier, BitSet stale) throws IOException {
        Progress progress = workers.progress();
        progress.begin("customizing", hierarchy.nodes());
        if (earlier == null) hierarchy.customize(workers);
        else
            progress.notice(
                    "worked out " + hierarchy.update(earlier, stale) + " of " + hierarchy.nodes() + " nodes again");
        progress.begin("writing", 1);
        Hierarchy open = hierarchy.write(file);
        if (open.base().isOfRoads()) new RoadPaths(open, file, workers).write(false);
        else Build.writeMidpoints(open, file, workers);
    }
}
