package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.hierarchy.base.CornerGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.output.annotate.BranchList;
import dev.cairn.builder.internal.output.annotate.CellLandmarks;
import dev.cairn.builder.internal.output.label.ArcFlagTable;
import dev.cairn.builder.internal.output.label.HubLabels;
import dev.cairn.builder.internal.output.label.LabelForecast;
import dev.cairn.builder.internal.output.write.HierarchySections;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.text.error.BadSetting;
import dev.cairn.text.error.Setting;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Spends a {@link Budget} on the sections that only make queries faster, those that gain most for a byte first. Labels
 * are the dial: they take whatever is left, from the top of the hierarchy down.
 *
 * @param corners the base graph, if it is the corner graph
 */
record SpeedUps(
        Plan plan,
        Hierarchy hierarchy,
        @Nullable CornerGraph corners,
        Budget budget,
        IndexWriter file,
        Workers workers) {
    private static final String CLEARANCES = "a table of clearances";

    /** What the user has demanded comes first. The labels are those of this hierarchy, and are not made yet. */
    void buy(Supplier<HubLabels> labels, List<int[]> landmarks) throws IOException {
        if (corners != null && plan.compacting() == Plan.When.NEVER)
            budget.buyOnDemand(CLEARANCES, () -> corners.writeClearanceTable(file));
        if (plan.labelling() == Plan.When.ALWAYS) buyAllLabels(labels);
        // Branches gain about as much as the lower half of the labels, and far less than the upper.
        buyBranches(budget.left() / 2);
        if (plan.labelling() == Plan.When.IF_IT_FITS && plan.recipe().takesLabels()) buyLabelsThatFit(labels);
        buyBranches(budget.left());
        if (corners != null
                && plan.compacting() == Plan.When.IF_IT_FITS
                && corners.clearanceTableBytes() + IndexWriter.SECTION_OVERHEAD <= budget.left())
            budget.buy(CLEARANCES, () -> corners.writeClearanceTable(file));
        if (corners != null && plan.compacting() != Plan.When.ALWAYS && CellLandmarks.suit(hierarchy.base()))
            buyCellLandmarks(landmarks);
    }

    /** Only overlays gain from them, so they take nothing from what plain queries could have. */
    private void buyCellLandmarks(List<int[]> landmarks) throws IOException {
        Budget.Purchase purchase =
                () -> new CellLandmarks(hierarchy.base().requireGrid(), landmarks).write(file, workers);
        if (plan.budget().isEmpty() || CellLandmarks.bytes(hierarchy.base()) <= budget.left())
            budget.buyOnDemand("landmarks for every cell", purchase);
    }

    private void buyBranches(long most) throws IOException {
        if (corners == null
                || !corners.hasWideViews()
                || plan.compacting() == Plan.When.ALWAYS
                || file.has(Section.BRANCHES)) return;
        BranchList branches = BranchList.within(most, corners, hierarchy.order(), workers);
        if (branches != null) budget.buy("branches", () -> branches.write(file));
    }

    private void buyAllLabels(Supplier<HubLabels> maker) throws IOException {
        LabelForecast.of(hierarchy, plan.recipe().keepsTurns(), workers.threads())
                .announce(file, workers.progress());
        try (HubLabels labels = maker.get()) {
            labels.make(Long.MAX_VALUE);
            BadSetting.refuse(
                    !labels.areComplete(),
                    Setting.LABELS.blamed(),
                    "this map's paths are too long or too many for labels; build without them");
            budget.buyOnDemand(describe(labels), () -> write(labels));
            buyArcFlags(labels);
        }
    }

    /** Labels for only some nodes need a tree, up which the other nodes sweep. */
    private void buyLabelsThatFit(Supplier<HubLabels> maker) throws IOException {
        long most = budget.left() - (lacksHeads() ? new HierarchySections(hierarchy, file).headBytes() : 0);
        if (most <= 0) return;
        try (HubLabels labels = maker.get()) {
            labels.make(most);
            if (labels.count() == 0) return;
            if (labels.areComplete() || (file.has(Section.TREE_DEPTHS) && labels.canBeSweptTo()))
                budget.buy(describe(labels), () -> write(labels));
            if (labels.areComplete()) buyArcFlags(labels);
        }
    }

    /** A sweep names a head by its depth, but following a label needs its number. */
    private boolean lacksHeads() {
        return file.has(Section.TREE_DEPTHS) && !file.has(Section.UP_HEADS);
    }

    private void write(HubLabels labels) throws IOException {
        if (lacksHeads()) new HierarchySections(hierarchy, file).writeHeads();
        labels.write(file);
    }

    private String describe(HubLabels labels) {
        return labels.areComplete()
                ? "labels for all nodes"
                : String.format(Locale.ROOT, "labels for %,d of %,d nodes", labels.count(), hierarchy.nodes());
    }

    private void buyArcFlags(HubLabels labels) throws IOException {
        if (corners != null && corners.hasWideViews() && ArcFlagTable.isAffordable(hierarchy, budget.left()))
            budget.buy("arc flags", () -> ArcFlagTable.write(hierarchy, labels, file, workers));
    }
}
