package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.output.annotate.Forecast;
import dev.cairn.builder.internal.output.annotate.HubLabels;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;

/** Decides on hub labels. Unless the caller chose, they are added where they are small, and so is a router's table. */
record LabelBudget(Plan plan, IndexWriter file, Workers workers) {
    private static final int MOST_NODES = 1 << 17;
    private static final long MOST_BYTES = 100_000_000;
    private static final int BYTES_PER_OTHER_BYTE = 3;

    boolean admits(Hierarchy hierarchy) {
        return switch (plan.labelling()) {
            case ALWAYS -> true;
            case NEVER -> false;
            case IF_IT_PAYS ->
                mayPay(hierarchy)
                        && forecast(hierarchy).bytes() <= bytes(hierarchy.base().requireGrid());
        };
    }

    Forecast forecast(Hierarchy hierarchy) {
        return HubLabels.forecast(hierarchy, plan.recipe().keepsTurns(), workers.threads());
    }

    private boolean mayPay(Hierarchy hierarchy) {
        return file.has(Section.CORNER_CLEARANCES)
                && hierarchy.nodes() > 0
                && hierarchy.nodes() <= MOST_NODES
                && HubLabels.holdEveryWeight(hierarchy);
    }

    /** Sweeps are slow among rims, and the other choice is a hierarchy on every cell, which is large too. */
    private long bytes(BaseGraph.OnGrid grid) {
        return grid.isPlain() ? Math.min(MOST_BYTES, BYTES_PER_OTHER_BYTE * file.length()) : MOST_BYTES;
    }
}
