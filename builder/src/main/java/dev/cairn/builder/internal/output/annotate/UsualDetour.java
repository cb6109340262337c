package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Dijkstra;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.search.bound.DetourGuesser;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Samples how much longer than on an empty grid a map's paths are, so that a sweep can guess a bound. */
public final class UsualDetour {
    private static final int SOURCES = 3;
    private static final int TARGETS = 500;

    /** A wrong guess costs a second sweep, and a loose one saves too little. */
    private static final double SHARE_COVERED = 0.9;

    private static final double LOOSEST = 0.3;

    private UsualDetour() {}

    public static void write(BaseGraph base, IndexWriter file) {
        BaseGraph.OnGrid grid = base.grid();
        if (grid == null || !grid.cells().isUniform() || base.nodes() == 0) return;
        Random random = new Random(0);
        DoubleStream.Builder sample = DoubleStream.builder();
        for (int source : random.ints(SOURCES, 0, base.nodes()).toArray()) {
            Dijkstra dijkstra = new Dijkstra(base.out());
            dijkstra.run(source);
            random.ints(TARGETS, 0, base.nodes())
                    .filter(target -> target != source && dijkstra.distance(target) < Metric.INFINITE)
                    .forEach(target -> sample.add((double) dijkstra.distance(target)
                                    / grid.freespace().weight(base.places()[source], base.places()[target])
                            - 1));
        }
        double[] detours = sample.build().sorted().toArray();
        double usual = detours.length == 0 ? 0 : detours[(int) (SHARE_COVERED * detours.length)];
        if (usual <= LOOSEST) file.set(Parameter.USUAL_DETOUR, Math.round(usual * DetourGuesser.PER_MILLE));
    }
}
