package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.Inflation;
import dev.cairn.builder.internal.input.map.InputGraph;
import dev.cairn.builder.internal.input.map.InputMap;
import dev.cairn.builder.internal.input.map.WrittenRoads;
import dev.cairn.builder.internal.offheap.IntStore;
import dev.cairn.builder.internal.offheap.SampleSort;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.roads.SnapOrder;
import dev.cairn.builder.internal.work.Progress;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.graph.WeightUnits;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.rules.AgentShape;
import java.io.IOException;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Reads the map of a customizable index of release 0.1, which kept it in other sections than today's files do. */
public final class FirstReleaseInput {
    private FirstReleaseInput() {}

    public static InputMap read(IndexFile index, AgentShape agent, IndexWriter file, Workers workers)
            throws IOException {
        Places places = new Places(index);
        if (places.isGrid()) return grid(index, places, agent, workers.progress());
        if (index.has(Section.ROAD_POINTS)) return roads(index, file, workers);
        Column arcs = index.column(Section.ARCS);
        return InputGraph.between(
                index,
                arcs.stream().mapToInt(arc -> (int) (arc / places.count())).toArray(),
                arcs.stream().mapToInt(arc -> (int) (arc % places.count())).toArray(),
                index.column(Section.ARC_WEIGHTS).stream()
                        .map(stored -> stored + Arcs.CLOSED)
                        .toArray(),
                WeightUnits.decimals(index));
    }

    /** The file lists neither its points by id nor the segments of its islands. */
    private static WrittenRoads roads(IndexFile index, IndexWriter file, Workers workers) throws IOException {
        Numbers ids = index.numbers(Section.ROAD_POINT_IDS);
        try (IntStore byId = SampleSort.byKey((int) ids.size(), ids::get, workers)) {
            file.pack(Section.ROAD_POINTS_BY_ID, byId.size(), byId::get);
        }
        Roads roads = new Roads(index);
        new RetimedRoads(index, roads, new BitSet()).write(file);
        try (IntStore all = new IntStore()) {
            for (int road = 0; road < roads.count(); road++)
                IntStream.range(roads.start(2 * road), roads.start(2 * road + 1))
                        .forEach(all::add);
            IntStore segments = SnapOrder.sort(all, roads::point, workers);
            return new WrittenRoads(() -> segments);
        }
    }

    /** The file has the costs after the radius, so the walls are worked out from where the nodes are. */
    private static CellGrid grid(IndexFile index, Places places, AgentShape agent, Progress progress) {
        GridShape shape = places.freespace().shape();
        Column costs = index.column(Section.CELL_COSTS);
        CellSet nodes = new CellSet(index.column(Section.NODE_CELLS));
        CellGrid withNodes = CellGrid.of(
                        shape.width(),
                        shape.height(),
                        (x, y) -> nodes.contains(shape.cell(x, y)) ? 1 : CellGrid.BLOCKED)
                .at(Pose.read(index));
        if (!agent.fitsOneCell(withNodes.pose()))
            progress.notice(
                    "the index does not keep its cells as they were before the radius; each cell that an earlier change closed now counts as an obstacle");
        CellGrid built = Inflation.undo(withNodes, agent);
        return built.map(cell -> nodes.contains(cell) ? costs.getInt(nodes.rank(cell)) : built.cost(cell));
    }
}
