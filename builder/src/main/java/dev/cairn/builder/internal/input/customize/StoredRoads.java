package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.osm.RoadNetwork;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.number.Decimals;
import dev.cairn.text.table.Cells;
import dev.cairn.text.table.Field;
import dev.cairn.text.table.Role;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** OpenStreetMap roads whose speeds can change. It remembers which segments the build could travel. */
public final class StoredRoads implements StoredMap {
    private static final double FASTEST = 1000;

    private final RoadNetwork roads;
    private final IntPredicate wasOpen;
    private final BitSet changed = new BitSet();
    private final Long2ObjectOpenHashMap<IntArrayList> pointsById = new Long2ObjectOpenHashMap<>();

    private record Stretch(int first, int last) {
        int segments() {
            return Math.abs(last - first);
        }
    }

    private StoredRoads(RoadNetwork roads, IntPredicate wasOpen) {
        this.roads = roads;
        this.wasOpen = wasOpen;
    }

    static StoredRoads of(RoadNetwork roads) {
        return new StoredRoads(
                roads, segment -> roads.isOpen(segment / 2 + segment % 2, segment / 2 + 1 - segment % 2));
    }

    public static StoredRoads read(IndexFile file) {
        int[] open = file.column(Section.ROAD_BUILT_OPEN).toInts();
        return new StoredRoads(RoadNetwork.read(file), segment -> open[segment] != 0);
    }

    /** Sets the speed between two nodes of one road. If they are not, {@code where} is blamed. */
    public void change(long from, long to, double kmh, String where) throws BadInput {
        if (!(kmh >= 0 && kmh <= FASTEST)) throw new BadInput(where, "a speed must be from 0 to 1000 km/h, not " + kmh);
        List<Stretch> stretches = IntStream.of(points(from))
                .boxed()
                .flatMap(first -> IntStream.of(points(to)).mapToObj(last -> new Stretch(first, last)))
                .filter(stretch ->
                        stretch.segments() > 0 && roads.roadAt(stretch.first()) == roads.roadAt(stretch.last()))
                .filter(stretch ->
                        roads.segments(stretch.first(), stretch.last()).allMatch(wasOpen))
                .toList();
        // The same two nodes may also end a crescent, or the long way round a loop.
        int fewest = stretches.stream()
                .mapToInt(Stretch::segments)
                .min()
                .orElseThrow(() -> new BadInput(
                        where,
                        "the index never had a road from node " + from + " to node " + to
                                + " with no junction between"));
        for (Stretch stretch : stretches) {
            if (stretch.segments() == fewest)
                roads.setSpeed(stretch.first(), stretch.last(), kmh).forEach(changed::set);
        }
    }

    private int[] points(long id) {
        if (pointsById.isEmpty()) {
            for (int point = 0; point < roads.ids().length; point++)
                pointsById
                        .computeIfAbsent(roads.ids()[point], unused -> new IntArrayList(1))
                        .add(point);
        }
        return pointsById.getOrDefault(id, new IntArrayList()).toIntArray();
    }

    @Override
    public void change(BufferedInputStream in, Path file, GridReader grids) throws IOException {
        Lines lines = grids.text().lines(in, file.toString());
        ChangeTable.read(
                lines,
                List.of(Field.ID.as(Role.FROM), Field.ID.as(Role.TO), Field.SPEED),
                (from, to, speed) -> change(
                        lines.parse(from, "the node", Decimals::parseId),
                        lines.parse(to, "the node", Decimals::parseId),
                        Cells.isClosed(speed) ? 0 : lines.parse(speed, "the speed", Decimals::parse),
                        lines.where()));
    }

    @Override
    public BaseGraph write(IndexWriter file) throws IOException {
        file.write(Section.ROAD_POINT_IDS, roads.ids());
        file.write(Section.ROAD_BUILT_OPEN, 2 * roads.ids().length, segment -> wasOpen.test(segment) ? 1 : 0);
        return roads.write(file);
    }

    @Override
    public IntStream changedNodes() {
        return changed.stream();
    }
}
