package dev.cairn.builder;

import dev.cairn.builder.internal.base.CornerGraph;
import dev.cairn.builder.internal.contract.Customization;
import dev.cairn.builder.internal.graph.BaseGraph;
import dev.cairn.builder.internal.graph.Hierarchy;
import dev.cairn.builder.internal.graph.LowerTriangles;
import dev.cairn.builder.internal.graph.TreeSchedule;
import dev.cairn.builder.internal.map.CellGrid;
import dev.cairn.builder.internal.order.NestedDissection;
import dev.cairn.builder.internal.turns.EdgeClassifiers;
import dev.cairn.builder.internal.unpack.Halves;
import dev.cairn.builder.internal.unpack.UnpackTable;
import dev.cairn.builder.internal.unpack.VariantHalves;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.builder.internal.write.HierarchySections;
import dev.cairn.builder.internal.write.IndexWriter;
import dev.cairn.runtime.internal.format.Side;
import java.io.IOException;

/** One build, stage by stage: read, base graph, order, contract, write. */
final class Build {
    private final Options options;
    private final IndexWriter file;
    private final Workers workers;

    Build(Options options, IndexWriter file, Workers workers) {
        this.options = options;
        this.file = file;
        this.workers = workers;
    }

    BuildReport run(Source source) throws IOException {
        workers.progress().begin("reading", 1);
        CellGrid grid = source.read(options, file);
        IndexKind kind = options.kind == null ? IndexKind.TURNS : options.kind;
        file.note("kind", kind);
        workers.progress().begin("finding edges", 1);
        BaseGraph base = CornerGraph.of(grid, options.movement(), file, workers);
        Hierarchy hierarchy = Customization.keepingTurns(base, NestedDissection.of(base, workers), workers);

        workers.progress().begin("writing", hierarchy.nodes());
        HierarchySections.write(hierarchy, file);
        LowerTriangles triangles = new LowerTriangles(hierarchy, Side.UP);
        EdgeClassifiers classifiers =
                EdgeClassifiers.of(hierarchy, triangles, new TreeSchedule(hierarchy.order(), workers));
        classifiers.write(file);
        Halves halves = VariantHalves.of(hierarchy, classifiers, triangles, workers);
        UnpackTable.write(hierarchy, side -> halves, file);
        long bytes = file.commit();
        return new BuildReport(kind, file.counts(), bytes);
    }
}
