package dev.cairn.builder.internal.pipeline;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.output.annotate.Forecast;
import dev.cairn.builder.internal.output.annotate.HubLabels;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.graph.AncestorWeights;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides whether a file gets hub labels. Unless the caller chose, it does where they are small, and so is the table
 * that each router then needs. Where they are too large, the {@link AncestorWeights} may fit instead.
 */
record LabelBudget(Plan plan, IndexWriter file, Workers workers) {
    private static final int MOST_NODES = 1 << 17;
    private static final long MOST_BYTES = 100_000_000;
    private static final int BYTES_PER_OTHER_BYTE = 3;
    private static final long LARGEST_FILE_WITH_ANCESTORS = 96_000_000;

    /** A lower tree is swept quickly as it is. */
    private static final int LEAST_HEIGHT = 160;

    boolean admits(Hierarchy hierarchy) {
        return ofAdmitted(hierarchy).isPresent();
    }

    /** The same for labels that will then be built. It tells the user if they are large. */
    boolean admitsAndAnnounces(Hierarchy hierarchy) throws IOException {
        Optional<Forecast> forecast = ofAdmitted(hierarchy);
        if (forecast.isPresent()) forecast.get().announce(file, workers.progress());
        return forecast.isPresent();
    }

    private Optional<Forecast> ofAdmitted(Hierarchy hierarchy) {
        boolean isForced = plan.labelling() == Plan.When.ALWAYS;
        if (!isForced && (plan.labelling() == Plan.When.NEVER || !mayPay(hierarchy))) return Optional.empty();
        return Optional.of(HubLabels.forecast(hierarchy, plan.recipe().keepsTurns(), workers.threads()))
                .filter(forecast ->
                        isForced || forecast.bytes() <= bytes(hierarchy.base().requireGrid()));
    }

    private boolean mayPay(Hierarchy hierarchy) {
        return isBuiltForSpeed()
                && hierarchy.nodes() > 0
                && hierarchy.nodes() <= MOST_NODES
                && HubLabels.holdEveryWeight(hierarchy);
    }

    /** Only a corner graph that is not compact has this table. */
    private boolean isBuiltForSpeed() {
        return file.has(Section.CORNER_CLEARANCES);
    }

    /** Sweeps are slow among boundary cells, and the other choice is a hierarchy on every cell, which is large too. */
    private long bytes(BaseGraph.OnGrid grid) {
        return grid.isPlain() ? Math.min(MOST_BYTES, BYTES_PER_OTHER_BYTE * file.length()) : MOST_BYTES;
    }

    /** How many depths of {@link AncestorWeights} to write, last of all, where there are no labels. It may be 0. */
    int ancestorDepths(Hierarchy hierarchy) {

        int height = IntStream.of(hierarchy.order().depths()).max().orElse(0);
        if (plan.labelling() == Plan.When.NEVER || !isBuiltForSpeed() || height < LEAST_HEIGHT) return 0;
        long bytes = Math.min(LARGEST_FILE_WITH_ANCESTORS - file.length(), BYTES_PER_OTHER_BYTE * file.length());
        int depths = (int) Math.min(height, bytes / Character.BYTES / hierarchy.nodes());
        return depths < height / 4 ? 0 : depths - depths % AncestorWeights.PER_WORD;
    }
}
