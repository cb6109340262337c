package dev.cairn.builder.internal.hierarchy.base;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Coordinates;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.map.rules.Movement;
import dev.cairn.runtime.internal.query.connect.SubgoalConnector;
import java.io.IOException;
import java.util.function.IntPredicate;

/** The subgoal graph of Uras and Koenig: corners, joined where they are direct-reachable. It keeps lengths, but not turns. */
public final class SubgoalGraph {
    private SubgoalGraph() {}

    public static BaseGraph of(CellGrid grid, Movement movement, IndexWriter file, Workers workers) throws IOException {
        int[] cells = new Corners(grid, movement).cells(workers);

        GridGraph graph = new GridGraph(grid, movement, cells, file);
        Movement straight = new Movement(4, false, movement.turns());
        Clearances clearances = new ClearanceTable(
                        new RaySweep(grid, straight, workers),
                        (cell, direction, isOneAhead) -> graph.nodes().contains(cell),
                        false)
                .write(Section.SUBGOAL_CLEARANCES, file);
        SubgoalConnector connector = new SubgoalConnector(graph.roughFreespace(), clearances, graph.nodes());
        return graph.finish("subgoals", (subgoal, found) -> connector.scan(cells[subgoal], found), file, workers);
    }

    /** Tells which nodes of another graph on the grid would be subgoals. */
    public static IntPredicate subgoalsOf(BaseGraph graph) {
        BaseGraph.OnGrid grid = graph.requireGrid();
        Corners corners = new Corners(grid.cells(), grid.movement());
        Coordinates at = requireNonNull(graph.coordinates());
        return node -> corners.isNode(at.x()[node], at.y()[node]);
    }
}
