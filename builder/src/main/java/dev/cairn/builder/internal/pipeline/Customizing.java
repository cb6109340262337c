package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.hierarchy.contract.CustomizableHierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.input.customize.StoredGraph;
import dev.cairn.builder.internal.input.customize.StoredGrid;
import dev.cairn.builder.internal.input.customize.StoredMap;
import dev.cairn.builder.internal.input.customize.StoredRoads;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.Capability;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.OpenFiles;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Gives a customizable index new weights. It keeps the order and the edges, and writes everything else anew.
 *
 * @param more what the user adds to the build's way of reading a map
 */
public record Customizing(Path index, List<Change> changes, GridReader more) {
    /** Past this share of changed nodes, most of the hierarchy is stale, and all threads should work on it. */
    private static final double FEW = 0.01;

    public interface Change {
        void make(StoredMap map, GridReader grids) throws IOException;
    }

    public void run(IndexWriter file, Workers workers) throws IOException {
        try (RouteIndex opened = RouteIndex.open(index, RouteIndex.Option.VERIFY)) {
            if (!opened.capabilities().contains(Capability.CUSTOMIZING))
                throw new BadInput(index, "only a cch index can be customized; build one", Setting.KIND.suchAs("cch"));
            BadSetting.refuse(
                    !opened.isGrid() && !more.terrain().changes().isEmpty(),
                    Setting.COST.blamed(),
                    "the cost of a terrain is for grids, and this is a graph");
            BadSetting.refuse(
                    !opened.isGrid() && more.layer().isPresent(),
                    Setting.LAYER.blamed(),
                    "a layer is for grids, and this is a graph");
            Map<String, String> notes = opened.info().notes();
            GridReader grids = more.over(notes);
            notes.forEach(file::note);
            grids.notes().forEach(file::note);
            if (notes.containsKey(FileInput.NAME)) file.note("customized_since_input", true);

            IndexFile earlier = OpenFiles.of(opened);
            StoredMap map = opened.isGrid()
                    ? StoredGrid.read(
                            earlier, Double.parseDouble(notes.getOrDefault(Build.RADIUS, "0")), workers.progress())
                    : opened.capabilities().contains(Capability.ROADS)
                            ? StoredRoads.read(earlier)
                            : StoredGraph.read(earlier);
            for (Change change : changes) change.make(map, grids);
            customize(earlier, map, file, workers);
            earlier.checkUnchanged();
        }
    }

    private static void customize(IndexFile earlier, StoredMap map, IndexWriter file, Workers workers)
            throws IOException {
        BaseGraph base = map.write(file);
        int[] rank = earlier.column(Section.PLACE_NODES).toInts();
        int[] parent = earlier.column(Section.TREE_PARENTS).toInts();
        Arrays.setAll(parent, node -> parent[node] == 0 ? Order.ROOT : node + parent[node]);
        Adjacency edges = new Adjacency(
                earlier.column(Section.CHORDAL_OFFSETS).toInts(),
                earlier.column(Section.CHORDAL_HEADS).toInts(),
                new long[0]);
        BitSet stale = new BitSet();
        map.changedNodes().forEach(node -> stale.set(rank[node]));

        workers.progress().begin("customizing", base.nodes());
        CustomizableHierarchy hierarchy =
                new CustomizableHierarchy(base, new Order(Order.inverse(rank), rank, parent), edges);
        boolean keepsMetric = map.keepsUnit()
                && Stream.of(Parameter.STRAIGHT_WEIGHT, Parameter.DIAGONAL_WEIGHT, Parameter.COST_DIVISOR)
                        .allMatch(parameter -> earlier.get(parameter) == file.get(parameter));
        if (keepsMetric && stale.cardinality() <= FEW * base.nodes() + Direction.COUNT + 1) {
            workers.progress()
                    .notice("worked out " + hierarchy.update(earlier, stale) + " of " + base.nodes() + " nodes again");
        } else {
            hierarchy.customize(workers);
        }
        workers.progress().begin("writing", 1);
        hierarchy.write(file);
    }
}
