package dev.cairn.builder.internal.input.osm;

import dev.cairn.builder.internal.hierarchy.base.DirectedGraph;
import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.map.InputMap;
import dev.cairn.builder.internal.input.map.NamedArcs;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.Stretches;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The builder's side of {@link Roads}: shapes, times that can change, and the graph that follows from them. */
public final class RoadNetwork implements InputMap {

    private final int[] offsets;
    private final long[] ids;
    private final long[] points;
    private final int[] times;
    private final Junctions junctions;

    /** Not 0 for each segment that the build could travel. */
    private final int[] builtOpen;

    RoadNetwork(int[] offsets, long[] ids, long[] points, int[] times, Junctions junctions) {
        this(offsets, ids, points, times, times.clone(), junctions);
    }

    private RoadNetwork(int[] offsets, long[] ids, long[] points, int[] times, int[] builtOpen, Junctions junctions) {
        this.builtOpen = builtOpen;
        this.offsets = offsets;
        this.ids = ids;
        this.points = points;
        this.times = times;
        this.junctions = junctions;
    }

    /** Reads a file that was written with its ids. */
    public static RoadNetwork read(IndexFile file) {
        Function<Section, int[]> ints = section -> file.column(section).toInts();
        return new RoadNetwork(
                ints.apply(Section.ROAD_OFFSETS),
                file.column(Section.ROAD_POINT_IDS).stream().toArray(),
                file.column(Section.ROAD_POINTS).stream().toArray(),
                ints.apply(Section.ROAD_TIMES),
                ints.apply(Section.ROAD_BUILT_OPEN),
                new Junctions(
                        ints.apply(Section.ROAD_HEADS),
                        ints.apply(Section.JUNCTIONS),
                        ints.apply(Section.EXIT_OFFSETS),
                        ints.apply(Section.EXITS)));
    }

    /** The OpenStreetMap id of each point. */
    public long[] ids() {
        return ids;
    }

    public int roadAt(int point) {
        int found = Arrays.binarySearch(offsets, point);
        return found >= 0 ? found : ~found - 1;
    }

    /** Whether the build could travel a {@linkplain Stretches segment}. */
    public boolean wasOpen(int segment) {
        return builtOpen[segment] != 0;
    }

    public double metres(int segment) {
        return Globe.metres(points[segment / 2], points[segment / 2 + 1]);
    }

    /** Sets a segment's time, and returns the nodes whose arcs that may change. */
    public IntStream setMillis(int segment, int millis) {
        times[segment] = millis;
        int lane = 2 * roadAt(segment / 2) + segment % 2;
        int junction = junctions.junctions()[junctions.heads()[lane ^ 1]];
        return IntStream.concat(
                IntStream.of(junctions.heads()[lane]),
                IntStream.range(junction, junctions.nodes())
                        .takeWhile(node -> junctions.junctions()[node] == junction));
    }

    /** Positions in {@link #times}. */
    private IntStream segments(int lane) {
        return Stretches.segments(start(lane), start(lane ^ 1));
    }

    private boolean isOpen(int lane) {
        return segments(lane).allMatch(segment -> times[segment] != 0);
    }

    /** Writes the roads, and returns the graph of their junctions. */
    public BaseGraph write(IndexWriter file) throws IOException {
        file.write(Section.ROAD_OFFSETS, offsets);
        file.write(Section.ROAD_POINTS, points);
        file.write(Section.ROAD_TIMES, times);
        file.write(Section.ROAD_BUILT_OPEN, builtOpen.length, segment -> wasOpen(segment) ? 1 : 0);
        file.write(Section.ROAD_POINT_IDS, ids);
        file.write(Section.ROAD_POINTS_BY_ID, pointsById());
        file.write(Section.ROAD_HEADS, junctions.heads());
        file.write(Section.JUNCTIONS, junctions.junctions());
        file.write(Section.EXIT_OFFSETS, junctions.exitOffsets());
        file.write(Section.EXITS, junctions.exits());
        file.count("roads", offsets.length - 1);
        file.note("attribution", "\u00A9 OpenStreetMap contributors, ODbL");
        NamedArcs arcs = new NamedArcs();
        forEachArc((tail, head, lane) -> {
            long millis = segments(lane).mapToLong(segment -> times[segment]).sum();
            if (isOpen(lane)) arcs.add(tail, head, BigDecimal.valueOf(Math.min(Integer.MAX_VALUE, millis)));
            else if (segments(lane).anyMatch(this::wasOpen)) arcs.addClosed(tail, head);
        });
        for (int lane = 0; lane < junctions.heads().length; lane++) {
            int node = junctions.heads()[lane];
            long point = points[start(lane ^ 1)];
            for (int one : new int[] {node, junctions.junctions()[node]})
                arcs.locate(one, (int) (point >> Integer.SIZE), (int) point);
        }
        BaseGraph graph = DirectedGraph.of(arcs.toGraph("the roads"), Globe.UNITS_PER_DEGREE, file);
        SnapIndex.write(snappableSegments(graph), points, file);
        return graph;
    }

    private int[] pointsById() {
        int[] order = IntStream.range(0, ids.length).toArray();
        IntArrays.stableSort(order, (one, other) -> Long.compare(ids[one], ids[other]));
        return order;
    }

    private int[] snappableSegments(BaseGraph graph) {
        Islands islands = new Islands(graph);
        BitSet snappable = new BitSet();
        forEachArc((tail, head, lane) -> {
            if (islands.areOnOneMainland(tail, head))
                segments(lane).filter(segment -> times[segment] != 0).forEach(segment -> snappable.set(segment / 2));
        });
        return snappable.stream().toArray();
    }

    private void forEachArc(Adjacency.ArcVisitor visitor) {
        for (int node = 0; node < junctions.nodes(); node++) {
            for (int exit = junctions.exitOffsets()[node]; exit < junctions.exitOffsets()[node + 1]; exit++) {
                visitor.visit(
                        node,
                        junctions.heads()[junctions.exits()[exit]],
                        junctions.exits()[exit]);
            }
        }
    }

    private int start(int lane) {
        return Roads.start(lane, road -> offsets[road]);
    }
}
