package dev.cairn.builder.internal.roads;

import dev.cairn.builder.internal.hierarchy.base.DirectedGraph;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.offheap.IntStore;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.PerThread;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Sections;
import dev.cairn.runtime.internal.map.road.Roads;
import java.io.IOException;
import java.util.function.Supplier;

/**
 * Makes the base graph of the roads in a file, with the quickest directed road from node to node as an arc. It also
 * writes their snap index, which depends on what is closed, unless the file has kept an earlier one.
 */
public final class RoadGraph {
    private RoadGraph() {}

    /** The segments in their {@link SnapOrder} are asked for once at most, and closed. */
    public static BaseGraph of(Supplier<IntStore> segments, IndexWriter file, Workers workers) throws IOException {
        file.note("attribution", "\u00A9 OpenStreetMap contributors, ODbL");
        PerThread<Roads> views = workers.perThread(() -> view(file));
        Exits exits = Exits.of(file, views, workers);
        long[] points = new long[exits.junctions().length];
        workers.forEach(
                points.length, views, (own, node) -> points[node] = own.point(own.start(exits.anyLeaving(node))));
        Workers.Maker<BaseGraph> graph = () -> DirectedGraph.ofRoads(exits.arcs(), points, exits.junctions(), file);
        if (file.has(Section.SNAP_SEGMENTS)) return graph.make();
        Roads roads = view(file);
        try (SnapIndex index = new SnapIndex(file, workers)) {
            BaseGraph base =
                    workers.beside(() -> index.fill(segments.get(), new Mainland(roads, exits).segments()), graph);
            index.write(file);
            return base;
        }
    }

    /** The roads for one thread. */
    static Roads view(Sections file) {
        return new Roads(new CachedSections(file));
    }
}
