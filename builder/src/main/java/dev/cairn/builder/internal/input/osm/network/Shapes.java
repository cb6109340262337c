package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.input.osm.tags.Access;
import dev.cairn.builder.internal.input.osm.tags.Traveller;
import dev.cairn.builder.internal.offheap.IntStore;
import dev.cairn.builder.internal.offheap.LongStore;
import dev.cairn.builder.internal.offheap.SampleSort;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.roads.HilbertCurve;
import dev.cairn.builder.internal.roads.SnapOrder;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.road.Globe;
import dev.cairn.runtime.internal.map.road.PairedTimes;
import dev.cairn.runtime.internal.map.road.Roads;
import dev.cairn.runtime.internal.map.road.Stretches;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.io.IOException;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways, cut into roads at junctions, at obstacles and at the edge of the extract. Roads and their points are numbered as
 * {@link Roads} has them. They follow a {@link HilbertCurve}, so that those near each other share cache lines and pack
 * into few bits. It takes 4 bytes a point and 12 a road, off the heap.
 */
final class Shapes implements AutoCloseable {
    private final WayTable ways;
    private final RoadNodes nodes;
    private final IntStore offsets = new IntStore();
    private final IntStore wayOfRoad = new IntStore();
    private final IntStore nodeOfPoint = new IntStore();

    /** The roads in the order of their ways. */
    private final IntStore byWay;

    Shapes(WayTable ways, RoadNodes nodes, Workers workers) {
        this.ways = ways;
        this.nodes = nodes;
        offsets.add(0);
        try (Pieces pieces = new Pieces(new IntStore(), new IntStore(), new IntStore())) {
            BitSet shared = sharedNodes();
            for (int way = 0; way < ways.size(); way++) cut(way, shared, pieces);
            try (IntStore order = alongCurve(pieces, workers)) {
                byWay = new IntStore(order.size());
                for (int road = 0; road < order.size(); road++) {
                    add(pieces, order.get(road));
                    byWay.set(order.get(road), road);
                }
            }
        }
    }

    /** The roads in the order of their ways, each with its first reference and its last. */
    private record Pieces(IntStore way, IntStore first, IntStore last) implements AutoCloseable {
        @Override
        public void close() {
            Stream.of(way, first, last).forEach(IntStore::close);
        }
    }

    /** The nodes that ways pass more than once. */
    private BitSet sharedNodes() {
        BitSet used = new BitSet(nodes.size());
        BitSet shared = new BitSet(nodes.size());
        for (int way = 0; way < ways.size(); way++) {
            for (int at = ways.firstReference(way), end = ways.endOfReferences(way); at < end; at++)
                (used.get(ways.node(at)) ? shared : used).set(ways.node(at));
        }
        return shared;
    }

    private void cut(int way, BitSet shared, Pieces pieces) {
        for (int first = ways.firstReference(way), at = first, end = ways.endOfReferences(way); at < end; at++) {
            int node = ways.node(at);
            if (!nodes.isLocated(node)) {
                first = at + 1;
            } else if (at > first
                    && (at + 1 == end
                            || !nodes.isLocated(ways.node(at + 1))
                            || shared.get(node)
                            || nodes.isObstacle(node))) {
                pieces.way().add(way);
                pieces.first().add(first);
                pieces.last().add(at);
                first = at;
            }
        }
    }

    /** The roads of one way stay together, since a route often takes them one after another. */
    private IntStore alongCurve(Pieces pieces, Workers workers) {

        int count = pieces.way().size();
        try (LongStore keys = new LongStore(count)) {
            for (int piece = 0; piece < count; piece++) {
                int way = pieces.way().get(piece);
                boolean continues = piece > 0 && pieces.way().get(piece - 1) == way;
                long start = nodes.point(ways.node(pieces.first().get(piece)));
                keys.set(piece, continues ? keys.get(piece - 1) : HilbertCurve.position(start));
            }
            return SampleSort.byKey(count, keys::get, workers);
        }
    }

    private void add(Pieces pieces, int piece) {
        for (int at = pieces.first().get(piece); at <= pieces.last().get(piece); at++) nodeOfPoint.add(ways.node(at));
        offsets.add(nodeOfPoint.size());
        wayOfRoad.add(pieces.way().get(piece));
    }

    int roads() {
        return wayOfRoad.size();
    }

    int points() {
        return nodeOfPoint.size();
    }

    int countJunctions() {
        BitSet ends = new BitSet(nodes.size());
        for (int directed = 0; directed < 2 * roads(); directed++) ends.set(node(start(directed)));
        return ends.cardinality();
    }

    /** The pairs of directed roads that leave one junction. */
    long countTurns() {
        long turns = 0;
        try (IntStore degrees = new IntStore(nodes.size())) {
            for (int directed = 0; directed < 2 * roads(); directed++) degrees.set(node(start(directed)), 0);
            for (int directed = 0; directed < 2 * roads(); directed++) {
                int junction = node(start(directed));
                turns += 2L * degrees.get(junction) + 1;
                degrees.set(junction, degrees.get(junction) + 1);
            }
        }
        return turns;
    }

    /** The point where a directed road begins. */
    int start(int directed) {
        return offsets.get(directed / 2 + directed % 2) - directed % 2;
    }

    int node(int point) {
        return nodeOfPoint.get(point);
    }

    long place(int point) {
        return nodes.point(node(point));
    }

    int way(int road) {
        return wayOfRoad.get(road);
    }

    /** The first point of each segment, in their {@link SnapOrder}. */
    IntStore segments(Workers workers) {
        try (IntStore segments = new IntStore()) {
            for (int i = 0; i < byWay.size(); i++) {
                for (int point = start(2 * byWay.get(i)), last = start(2 * byWay.get(i) + 1); point < last; point++)
                    segments.add(point);
            }
            return SnapOrder.sort(segments, this::place, workers);
        }
    }

    void write(IndexWriter file, Workers workers) throws IOException {
        file.count("roads", roads());
        // A route reads these for each of its roads, and packing would save under two bytes a road.
        file.write(Section.ROAD_OFFSETS, offsets.size(), offsets::get);
        file.pack(Section.ROAD_POINTS, points(), this::place);
        file.pack(Section.ROAD_POINT_IDS, points(), point -> nodes.id(node(point)));
        try (IntStore byId = SampleSort.byKey(points(), this::node, workers)) {
            file.pack(Section.ROAD_POINTS_BY_ID, points(), byId::get);
        }
        try (LongStore times = new LongStore(points())) {
            Int2DoubleMap timedSpeeds = timedSpeeds();
            workers.forEach(roads(), road -> time(road, timedSpeeds, times));
            file.pack(Section.SEGMENT_TIMES, points(), times::get);
        }
    }

    /** The km/h of each way that says how long it takes. Of one that the extract has cut short, that tells nothing. */
    private Int2DoubleMap timedSpeeds() {
        Int2DoubleMap speeds = new Int2DoubleOpenHashMap();
        for (int way = 0; way < ways.size(); way++) {
            OptionalDouble seconds = ways.traits(way).seconds();
            if (seconds.isEmpty() || !ways.isWhole(way, nodes)) continue;
            double metres = IntStream.range(ways.firstReference(way) + 1, ways.endOfReferences(way))
                    .mapToDouble(at -> Globe.metres(nodes.point(ways.node(at - 1)), nodes.point(ways.node(at))))
                    .sum();
            if (metres > 0) speeds.put(way, 3.6 * metres / seconds.getAsDouble());
        }
        return speeds;
    }

    private void time(int road, Int2DoubleMap timedSpeeds, LongStore times) {
        Way.Traits traits = ways.traits(way(road));
        double forward = kmh(traits.forward(), timedSpeeds.get(way(road)));
        double backward = kmh(traits.backward(), timedSpeeds.get(way(road)));
        int last = start(2 * road + 1);
        for (int point = start(2 * road); point < last; point++) {
            double metres = Globe.metres(place(point), place(point + 1));
            times.set(
                    point, PairedTimes.element(Stretches.millis(metres, forward), Stretches.millis(metres, backward)));
        }
        times.set(last, 0);
    }

    private static double kmh(Traveller.Passage passage, double timedOrZero) {
        return passage.access() == Access.CLOSED ? 0 : timedOrZero > 0 ? timedOrZero : passage.kmh();
    }

    @Override
    public void close() {
        Stream.of(offsets, wayOfRoad, nodeOfPoint, byWay).forEach(IntStore::close);
    }
}
