package dev.cairn.builder.internal.hierarchy.base;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Coordinates;
import dev.cairn.builder.internal.hierarchy.graph.Dijkstra;
import dev.cairn.builder.internal.hierarchy.graph.PerSide;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Memory;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.ClosedSteps;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.runtime.internal.map.grid.TurnMeasure;
import dev.cairn.runtime.internal.map.rules.Movement;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.text.error.BadInput;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What all base graphs on a grid share. Their nodes stand on cells, and their arcs follow {@link Freespace} paths. Arcs
 * are collected with no weights first, because the exact {@link Metric} depends on the longest path, which only the
 * whole graph tells.
 */
final class GridGraph {
    /** Good to one part in ten thousand, which is enough to bound the longest path. */
    private static final Metric ROUGH = new Metric(70, 99, 1, true);

    private static final long BYTES_PER_NODE = 150;

    private final CellGrid grid;
    private final GridShape shape;
    private final Movement movement;
    private final int[] cells;
    private final CellSet nodes;
    private boolean isDirected;
    private int blockedPortals;
    private String firstBlockedPortal = "";
    /** Finds the arcs at a node. Several threads call it at once. */
    interface ArcFinder {
        /** Adds the cells of the nodes that it is joined to, each with the bend of the path. Either end may find an arc. */
        void find(int node, Seeds found);
    }

    /** Begins a graph whose nodes are these cells, in rising order, and writes the sections that describe the grid. */
    GridGraph(CellGrid grid, Movement movement, int[] cells, IndexWriter file) throws IOException {
        Memory.require(BYTES_PER_NODE * cells.length, "the map", "a hierarchy of " + cells.length + " nodes");
        if (cells.length > ArcRows.MOST_NODES)
            throw new BadInput(
                    "the map",
                    "it needs " + cells.length + " nodes, and a hierarchy has " + ArcRows.MOST_NODES + " at most");
        this.grid = grid;
        this.shape = grid.shape();
        this.movement = movement;
        this.cells = cells;
        isDirected = grid.closedSteps().exist();
        file.write(Section.OPEN_CELLS, (int) ((shape.cells() + 7L) / Byte.SIZE), this::openCellsByte);
        if (grid.closedSteps().exist()) file.write(Section.CLOSED_STEPS, shape.cells(), grid.closedSteps()::closedFrom);
        file.writeSet(Section.NODE_CELLS, cells, shape.cells());
        nodes = new CellSet(file.readBack(Section.NODE_CELLS));
    }

    private long openCellsByte(int index) {
        int bits = 0;
        for (int bit = 0, cell = index * Byte.SIZE; bit < Byte.SIZE && cell < shape.cells(); bit++, cell++) {
            if (grid.isOpen(cell)) bits |= 1 << bit;
        }
        return bits;
    }

    CellSet nodes() {
        return nodes;
    }

    /** Geometry for finding arcs, before their exact weights are known. */
    Freespace roughFreespace() {
        return new Freespace(shape, ROUGH, movement.moves());
    }

    /** Arcs go both ways, but for closed steps and portals. */
    private Adjacency findArcs(ArcFinder finder, Workers workers) {
        workers.progress().begin("finding edges", cells.length);
        ArcRows rows = new ArcRows(cells.length);
        workers.forEachCounted(cells.length, workers.perThread(Seeds::new), (found, node) -> {
            found.reset(cells[node]);
            finder.find(node, found);
            rows.set(node, found, nodes);
        });
        grid.portals().forEach((from, to, length) -> {
            if (grid.isOpen(from) && grid.isOpen(to)) rows.addJump(nodes.rank(from), nodes.rank(to));
            else if (blockedPortals++ == 0) firstBlockedPortal = "from " + name(from) + " to " + name(to);
            isDirected |= grid.portals().lengthBetween(to, from) != length;
        });
        if (blockedPortals > 0)
            workers.progress()
                    .notice("portals that are shut, as an end is blocked: " + blockedPortals + ", the first "
                            + firstBlockedPortal);
        ClosedSteps closed = grid.closedSteps();
        return rows.bothWays(
                (tail, head) ->
                        !closed.exist() || !closed.close(cells[tail], shape.direction(cells[tail], cells[head])),
                workers);
    }

    /** Finds and weighs the arcs, and records in the file the rules and what the nodes are. */
    BaseGraph finish(String name, ArcFinder finder, IndexWriter file, Workers workers) {
        Adjacency joined = findArcs(finder, workers);
        int divisor = grid.isUniform() ? 1 : 2;
        Metric metric = movement.moves() == 4
                ? new Metric(1, 1, divisor, false)
                : Metric.forLengthsUpTo(longestPath(joined), divisor);
        Freespace freespace = new Freespace(shape, metric, movement.moves());
        Adjacency out = weighed(joined, freespace);
        describe(metric, file);
        file.note("base", name);
        Coordinates coordinates = new Coordinates(
                IntStream.of(cells).map(shape::x).toArray(),
                IntStream.of(cells).map(shape::y).toArray());

        byte[] bends = bends(joined, bits -> bits);
        // Walked backwards, each bend is the other.
        PerSide<byte[]> bySide = new PerSide<>(
                bends, isDirected ? bends(joined.reversed(), bits -> bits >> 1 | (bits & 1) << 1) : bends);
        return new BaseGraph(
                out,
                isDirected ? out.reversed() : out,
                cells,
                coordinates,
                new BaseGraph.OnGrid(grid, movement, freespace, bySide));
    }

    private static byte[] bends(Adjacency joined, LongUnaryOperator seen) {
        byte[] bends = new byte[joined.arcs()];
        for (int arc = 0; arc < bends.length; arc++) bends[arc] = (byte) seen.applyAsLong(joined.weight()[arc]);
        return bends;
    }

    private Adjacency weighed(Adjacency graph, Freespace freespace) {
        long[] weights = new long[graph.arcs()];
        graph.forEach((tail, head, arc) -> weights[arc] = weight(cells[tail], cells[head], freespace));
        return graph.withWeights(weights);
    }

    /** Counted before the divisor. */
    private long weight(int from, int to, Freespace freespace) {
        int jump = grid.portals().lengthBetween(from, to);
        if (jump > 0) return jump * freespace.metric().straight() * (grid.isUniform() ? 1 : 2);
        return freespace.weight(from, to) * (grid.isUniform() ? 1 : grid.cost(from) + grid.cost(to));
    }

    /** A bound on any shortest path, with a leg at each end. */
    private double longestPath(Adjacency graph) {
        Adjacency rough = weighed(graph, roughFreespace());
        double between = isDirected ? passingEverything(rough) : twiceFarthest(rough);
        int legFactor = cells.length < grid.openCells() ? grid.greatestFactor() : 1;
        return between / ROUGH.straight() + 2.0 * legFactor * (shape.width() + shape.height());
    }

    /** Where every arc goes both ways, no path is longer than the way from one node to the farthest and back. */
    private double twiceFarthest(Adjacency graph) {
        Dijkstra dijkstra = new Dijkstra(graph);
        long farthest = 0;
        for (int node = 0; node < cells.length; node++) {
            if (dijkstra.distances()[node] < Metric.INFINITE) continue;
            dijkstra.reach(node, 0);
            farthest = Math.max(farthest, dijkstra.run());
        }
        return 2.0 * farthest;
    }

    /** A path leaves each node once at most, and each cell. */
    private double passingEverything(Adjacency graph) {
        long[] heaviest = new long[graph.nodes()];
        graph.forEach((tail, head, arc) -> heaviest[tail] = Math.max(heaviest[tail], graph.weight()[arc]));
        return Math.min(
                LongStream.of(heaviest).asDoubleStream().sum(),
                ((double) grid.openCells() + grid.portals().lengthSum()) * grid.greatestFactor() * ROUGH.diagonal());
    }

    private void describe(Metric metric, IndexWriter file) {
        file.set(Parameter.PLACES, shape.cells());
        file.set(Parameter.GRID_WIDTH, shape.width());
        file.set(Parameter.MOVES, movement.moves());
        file.set(Parameter.TURNS_BY_ANGLE, movement.turns() == TurnMeasure.ANGLE ? 1 : 0);
        file.set(Parameter.CUTS_CORNERS, movement.cutsCorners() ? 1 : 0);
        file.set(Parameter.STRAIGHT_WEIGHT, metric.straight());
        file.set(Parameter.DIAGONAL_WEIGHT, metric.diagonal());
        file.set(Parameter.COST_DIVISOR, metric.divisor());
        file.set(Parameter.LEAST_COST, grid.leastCost());
        file.set(Parameter.APPROXIMATE, metric.approximate() ? 1 : 0);
        Pose pose = grid.pose();
        if (pose != null) {
            Map.of(
                            Parameter.RESOLUTION,
                            pose.resolution(),
                            Parameter.ORIGIN_X,
                            pose.x(),
                            Parameter.ORIGIN_Y,
                            pose.y(),
                            Parameter.ORIGIN_YAW,
                            pose.yaw())
                    .forEach((parameter, value) -> file.set(parameter, Double.doubleToLongBits(value)));
            file.note("resolution", pose.resolution());
            file.note("origin", pose.x() + "," + pose.y() + "," + pose.yaw());
        }
        file.note("moves", movement.moves());
        file.note("corners", movement.cutsCorners() ? "cut" : "avoid");
        file.note("turns", movement.turns().name().toLowerCase(Locale.ROOT));
        file.count("open_cells", grid.openCells());
        if (grid.closedSteps().exist())
            file.count(
                    "links",
                    IntStream.range(0, shape.cells())
                            .map(grid.closedSteps()::closedFrom)
                            .mapToLong(Integer::bitCount)
                            .sum());
    }

    private String name(int cell) {
        return grid.shape().x(cell) + "," + grid.shape().y(cell);
    }
}
