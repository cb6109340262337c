package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.input.customize.EditedGrid;
import dev.cairn.builder.internal.input.customize.EditedMap;
import dev.cairn.builder.internal.input.customize.FirstReleaseInput;
import dev.cairn.builder.internal.input.map.InputMap;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Progress;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.Capability;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.internal.access.BuilderAccess;
import dev.cairn.runtime.internal.file.format.Header;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Writes an index anew with changes. A customizable one keeps its order and its edges. Any other is built again, which
 * on a graph or on roads leaves out the order.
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
            IndexFile earlier = BuilderAccess.INDEX.of(opened);
            check(opened, earlier);
            Map<String, String> notes = opened.info().notes();
            Plan plan = planOfFile.apply(opened);
            if (!opened.capabilities().contains(Capability.OVERLAYS)) {
                Path upgraded = Files.createTempFile("cairn-", ".cairn");
                try {
                    upgrade(earlier, notes, plan, upgraded, workers);
                    return new Customizing(upgraded, changes, owner, more).run(planOfFile, file, workers);
                } finally {
                    Files.deleteIfExists(upgraded);
                }
            }
            GridReader grids = more.over(notes);
            notes.forEach(file::note);
            grids.notes().forEach(file::note);
            if (notes.containsKey(FileInput.NAME)) file.note("customized_since_input", true);
            EditedMap map = EditedMap.of(earlier, grids.text().notices());
            for (Change change : changes) change.make(map, grids);
            if (earlier.has(Section.CHORDAL_HEADS))
                new CustomizableBuild(plan, file, workers)
                        .reweigh(earlier, map.toInput(file), cell -> ((EditedGrid) map).neverOpen(cell));
            else rebuild(map.toInput(file), earlier, plan, file, workers);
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

    /** Writes a customizable index of release 0.1 as it would be written today, so that it can take changes. */
    private void upgrade(IndexFile old, Map<String, String> notes, Plan plan, Path copy, Workers workers)
            throws IOException {
        try (IndexWriter file = new IndexWriter(copy, workers.progress()::notice)) {
            InputMap map = FirstReleaseInput.read(old, plan.agent(), file, workers);
            notes.forEach(file::note);
            Workers quiet =
                    new Workers(workers.executor(), workers.threads(), new Progress((stage, done) -> {}, notice -> {}));
            new CustomizableBuild(plan, file, quiet)
                    .reweigh(old, map, cell -> new BadInput(index, "its walls do not fit its radius; build it again"));
            old.checkUnchanged();
            file.commit();
        }
    }

    private void rebuild(InputMap map, IndexFile earlier, Plan plan, IndexWriter file, Workers workers)
            throws IOException {
        try {
            Build.rerun(map, earlier, plan, file, workers);
        } catch (BadSetting e) {
            // The kind was checked against all else at the first build, so only the costs can be against it now.
            if (e.setting() != Setting.KIND) throw e;
            throw new BadInput(
                    index, "the index " + plan.kind() + " cannot hold a cost above 1; build the map as turns or ch");
        }
    }
}
