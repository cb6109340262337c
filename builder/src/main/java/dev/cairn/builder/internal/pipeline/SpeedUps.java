package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.hierarchy.base.CornerGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.output.annotate.BranchList;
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
    /** The labels are those of this hierarchy, and are not made yet. */
    void buy(Supplier<HubLabels> labels) throws IOException {
        // Branches gain about as much as the lower half of the labels, and far less than the upper.
        buyBranches(budget.left() / 2);
        if (plan.labelling() != Plan.When.NEVER) buyLabels(labels);
        buyBranches(budget.left());
        if (corners != null && wantsClearanceTable(corners))
            budget.buy("a table of clearances", () -> corners.writeClearanceTable(file));
    }

    private void buyBranches(long most) throws IOException {
        if (corners == null
                || !corners.hasWideViews()
                || plan.compacting() == Plan.When.ALWAYS
                || file.has(Section.BRANCHES)) return;
        BranchList branches = BranchList.within(most, corners, hierarchy.order(), workers);
        if (branches != null) budget.buy("branches", () -> branches.write(file));
    }

    private boolean wantsClearanceTable(CornerGraph graph) {
        return plan.compacting() == Plan.When.NEVER
                || (plan.compacting() == Plan.When.IF_IT_PAYS
                        && graph.clearanceTableBytes() + IndexWriter.SECTION_OVERHEAD <= budget.left());
    }

    private void buyLabels(Supplier<HubLabels> maker) throws IOException {
        boolean areForced = plan.labelling() == Plan.When.ALWAYS;
        boolean hasTree = file.has(Section.TREE_DEPTHS);
        boolean lacksHeads = hasTree && !file.has(Section.UP_HEADS);
        HierarchySections sections = new HierarchySections(hierarchy, file);
        long most = areForced ? Long.MAX_VALUE : budget.left() - (lacksHeads ? sections.headBytes() : 0);
        if (most <= 0 || !plan.recipe().takesLabels()) return;
        if (areForced)
            LabelForecast.of(hierarchy, plan.recipe().keepsTurns(), workers.threads())
                    .announce(file, workers.progress());
        try (HubLabels labels = maker.get()) {
            labels.make(most);
            BadSetting.refuse(
                    areForced && !labels.areComplete(),
                    Setting.LABELS.blamed(),
                    "this map's paths are too long or too many for labels; build without them");
            if (labels.count() == 0 || !(labels.areComplete() || (hasTree && labels.canBeSweptTo()))) return;
            String nodes = labels.areComplete()
                    ? "all"
                    : String.format(Locale.ROOT, "%,d of %,d", labels.count(), hierarchy.nodes());
            budget.buy("labels for " + nodes + " nodes", () -> {
                if (lacksHeads) sections.writeHeads();
                labels.write(file);
            });
            if (corners != null
                    && corners.hasWideViews()
                    && labels.areComplete()
                    && ArcFlagTable.isAffordable(hierarchy, areForced ? most : budget.left()))
                budget.buy("arc flags", () -> ArcFlagTable.write(hierarchy, labels, file, workers));
        }
    }
}
