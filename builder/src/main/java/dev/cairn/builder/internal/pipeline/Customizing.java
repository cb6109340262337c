package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.input.customize.EditedGrid;
import dev.cairn.builder.internal.input.customize.EditedMap;
import dev.cairn.builder.internal.input.customize.StoredGraph;
import dev.cairn.builder.internal.input.customize.StoredGrid;
import dev.cairn.builder.internal.input.customize.StoredMap;
import dev.cairn.builder.internal.input.customize.StoredRoads;
import dev.cairn.builder.internal.input.map.CellGrid;
import dev.cairn.builder.internal.input.map.Inflation;
import dev.cairn.builder.internal.input.map.InputMap;
import dev.cairn.builder.internal.input.osm.network.RoadNetwork;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.Capability;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.internal.file.format.Header;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.OpenFiles;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Writes an index anew with changes. A customizable one keeps its order and its edges, and any other is built again.
 *
 * @param owner the header that the index must have, if the changes are those of its overlay
 * @param more what the user adds to the build's way of reading a map
 */
public record Customizing(Path index, List<Change> changes, Optional<Header> owner, GridReader more) {
    public interface Change {
        void make(EditedMap map, GridReader grids) throws IOException;
    }

    /** Returns the name of the index's kind. */
    public String run(Function<RouteIndex, Plan> planOfFile, IndexWriter file, Workers workers) throws IOException {
        try (RouteIndex opened = RouteIndex.open(index, RouteIndex.Option.VERIFY)) {
            IndexFile earlier = OpenFiles.of(opened);
            check(opened, earlier);
            Map<String, String> notes = opened.info().notes();
            GridReader grids = more.over(notes);
            Plan plan = planOfFile.apply(opened);
            notes.forEach(file::note);
            grids.notes().forEach(file::note);
            if (notes.containsKey(FileInput.NAME)) file.note("customized_since_input", true);
            boolean keepsEdges = earlier.has(Section.CHORDAL_HEADS);
            EditedMap map =
                    opened.isGrid() && !keepsEdges ? EditedGrid.read(earlier) : stored(opened, earlier, plan, workers);
            for (Change change : changes) change.make(map, grids);
            if (keepsEdges) Reweighing.run(earlier, (StoredMap) map, file, workers);
            else rebuild(map, plan, file, workers);
            earlier.checkUnchanged();
            return plan.kind();
        }
    }

    private void check(RouteIndex opened, IndexFile earlier) throws BadInput {
        if (!opened.capabilities().contains(Capability.CUSTOMIZING))
            throw new BadInput(
                    index, "this index is too old to take changes; build it again from its map, with the same options");
        if (owner.isPresent() && !owner.get().equals(earlier.contents().header()))
            throw new BadInput(index, "the overlay belongs to another index");
        BadSetting.refuse(
                !opened.isGrid() && !more.terrain().changes().isEmpty(),
                Setting.COST.blamed(),
                "the cost of a terrain is for grids, and this is a graph");
        BadSetting.refuse(
                !opened.isGrid() && more.layer().isPresent(),
                Setting.LAYER.blamed(),
                "a layer is for grids, and this is a graph");
    }

    private static StoredMap stored(RouteIndex opened, IndexFile earlier, Plan plan, Workers workers) {
        if (opened.isGrid()) return StoredGrid.read(earlier, plan.body(), workers.progress());
        return opened.capabilities().contains(Capability.ROADS)
                ? new StoredRoads(RoadNetwork.read(earlier))
                : StoredGraph.read(earlier);
    }

    private void rebuild(EditedMap map, Plan plan, IndexWriter file, Workers workers) throws IOException {
        InputMap edited = map.edited();
        if (plan.recipe().needsPlainGrid()
                && !Inflation.of((CellGrid) edited, plan.body()).isUniform())
            throw new BadInput(
                    index, "the index " + plan.kind() + " cannot hold a cost above 1; build the map as turns or ch");
        Build.run(edited, plan, file, workers);
    }
}
