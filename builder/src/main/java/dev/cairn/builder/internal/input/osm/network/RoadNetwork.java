package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.hierarchy.base.DirectedGraph;
import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.map.InputMap;
import dev.cairn.builder.internal.input.map.NamedArcs;
import dev.cairn.builder.internal.input.osm.tags.Traveller;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.Stretches;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The input of a build on roads: their shapes, their times, and the {@link Junctions} that keep a route to the rules.
 * It writes the sections that {@link Roads} reads, and gives the graph that gets contracted. It comes from an extract,
 * or for new speeds from an index.
 */
public final class RoadNetwork implements InputMap {
    private final Shapes shapes;
    private final int[] times;

    /** Not 0 for each segment that the build could travel. */
    private final int[] builtOpen;

    private final Junctions junctions;
    private final Optional<StreetTable> streets;

    private RoadNetwork(
            Shapes shapes, int[] times, int[] builtOpen, Junctions junctions, Optional<StreetTable> streets) {
        this.shapes = shapes;
        this.times = times;
        this.builtOpen = builtOpen;
        this.junctions = junctions;
        this.streets = streets;
    }

    /**
     * Some way must have two neighbouring nodes that are known.
     *
     * @param onBroken hears of each restriction whose members do not join
     */
    public static RoadNetwork of(
            Collection<Way> ways,
            WayNodes nodes,
            List<Restriction> restrictions,
            Traveller traveller,
            Consumer<Restriction> onBroken) {
        DirectedRoads roads = new DirectedRoads(ways, nodes);
        TurnBans bans = new TurnBans(roads);
        RestrictedTurns turns = new RestrictedTurns(roads, restrictions);
        for (Restriction restriction : restrictions) {
            List<IntList> sequences = turns.of(restriction);
            if (sequences.isEmpty()) onBroken.accept(restriction);
            // A way that is closed cannot be the only one.
            bans.restrict(
                    sequences.stream()
                            .filter(way -> way.intStream().allMatch(roads::isOpen))
                            .toList(),
                    restriction.isOnly());
        }
        bans.closeBarriers();
        if (traveller.isVehicle()) bans.banTurningRoundAtSplits();
        Junctions junctions = LocalTraffic.restrict(roads, Junctions.of(roads, bans));
        return new RoadNetwork(
                roads.shapes(), roads.times(), roads.times(), junctions, Optional.of(StreetTable.of(roads.streets())));
    }

    /** The roads of a file that has their ids, with these milliseconds for the {@linkplain Stretches segments}. */
    public static RoadNetwork read(IndexFile file, IntToLongFunction millis) {
        int[] builtOpen = file.column(Section.ROAD_BUILT_OPEN).toInts();
        int[] times = new int[builtOpen.length];
        Arrays.setAll(times, segment -> (int) millis.applyAsLong(segment));
        return new RoadNetwork(Shapes.read(file), times, builtOpen, Junctions.read(file), StreetTable.read(file));
    }

    /** Whether the build could travel a {@linkplain Stretches segment}. */
    private boolean wasOpen(int segment) {
        return builtOpen[segment] != 0;
    }

    private boolean isOpen(int directed) {
        return IntStream.of(shapes.segments(directed)).allMatch(segment -> times[segment] != 0);
    }

    /** Writes the roads, and returns the graph of their junctions. */
    public BaseGraph write(IndexWriter file) throws IOException {
        shapes.write(file);
        file.write(Section.ROAD_TIMES, times);
        file.write(Section.ROAD_BUILT_OPEN, builtOpen.length, segment -> wasOpen(segment) ? 1 : 0);
        file.set(
                Parameter.CLOSED_SEGMENTS,
                IntStream.range(0, times.length)
                        .filter(segment -> wasOpen(segment) && times[segment] == 0)
                        .count());
        junctions.write(file);
        if (streets.isPresent()) streets.get().write(file);
        file.note("attribution", "\u00A9 OpenStreetMap contributors, ODbL");
        writeSnapIndexes(file);
        return DirectedGraph.of(arcs().toGraph("the roads"), Globe.UNITS_PER_DEGREE, file);
    }

    private NamedArcs arcs() {
        NamedArcs arcs = new NamedArcs();
        junctions.forEachExit((tail, head, directed) -> {
            long millis = IntStream.of(shapes.segments(directed))
                    .mapToLong(segment -> times[segment])
                    .sum();
            if (isOpen(directed)) arcs.add(tail, head, Math.min(Integer.MAX_VALUE, millis));
            else if (IntStream.of(shapes.segments(directed)).anyMatch(this::wasOpen)) arcs.add(tail, head, Arcs.CLOSED);
        });
        for (int directed = 0; directed < junctions.heads().length; directed++) {
            long point = shapes.points()[shapes.start(directed)];
            junctions
                    .nodesOf(junctions.tail(directed))
                    .forEach(node -> arcs.locate(node, (int) (point >> Integer.SIZE), (int) point));
        }
        return arcs;
    }

    private void writeSnapIndexes(IndexWriter file) throws IOException {
        BitSet mainland = mainland();
        int[] islands = IntStream.range(0, shapes.points().length)
                .filter(point -> !mainland.get(point) && (wasOpen(2 * point) || wasOpen(2 * point + 1)))
                .toArray();
        SnapIndex index = new SnapIndex(shapes.points());
        index.write(mainland.stream().toArray(), Section.SNAP_SEGMENTS, Section.SNAP_BOXES, file);
        if (islands.length > 0) index.write(islands, Section.ISLAND_SEGMENTS, Section.ISLAND_BOXES, file);
    }

    /** The first points of the segments that can be both reached from the mainland and left for it. */
    private BitSet mainland() {
        Islands islands = new Islands(junctions, junctions.graph(this::isOpen));
        BitSet reached = new BitSet();
        BitSet leadingBack = new BitSet();
        junctions.forEachExit((tail, head, directed) -> {
            if (islands.isReached(tail)) markWhileOpen(shapes.segments(directed), reached);
        });
        for (int directed = 0; directed < junctions.heads().length; directed++) {
            if (islands.leadsBack(junctions.heads()[directed]))
                markWhileOpen(IntArrays.reverse(shapes.segments(directed)), leadingBack);
        }
        reached.and(leadingBack);
        return reached;
    }

    private void markWhileOpen(int[] segments, BitSet firstPoints) {
        IntStream.of(segments)
                .takeWhile(segment -> times[segment] != 0)
                .forEach(segment -> firstPoints.set(segment / 2));
    }
}
