package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.input.osm.network.RoadNetwork;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.internal.map.changed.Changed;
import dev.cairn.runtime.internal.map.changed.ChangedRoads;
import dev.cairn.runtime.internal.map.road.Stretches;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.place.ChangeTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.stream.IntStream;

/** OpenStreetMap roads whose speeds can change. */
public final class StoredRoads implements StoredMap {
    private final RoadNetwork roads;
    private final Stretches stretches;
    private final BitSet changed = new BitSet();
    private final Long2ObjectOpenHashMap<IntArrayList> pointsById = new Long2ObjectOpenHashMap<>();

    public StoredRoads(RoadNetwork roads) {
        this.roads = roads;
        stretches = new Stretches(this::points, roads.shapes()::roadAt, roads::wasOpen);
    }

    /** Sets the speed between two nodes of one road. If they are not, {@code where} is blamed. */
    public void change(long from, long to, double kmh, String where) throws BadInput {
        try {
            Stretches.requireSpeed(kmh);
            for (int segment : stretches.between(from, to))
                set(segment, Stretches.millis(roads.shapes().metres(segment), kmh));
        } catch (IllegalArgumentException e) {
            throw new BadInput(where, String.valueOf(e.getMessage()));
        }
    }

    private void set(int segment, int millis) {
        roads.setMillis(segment, millis).forEach(changed::set);
    }

    private IntStream points(long id) {
        if (pointsById.isEmpty()) {
            for (int point = 0; point < roads.shapes().ids().length; point++)
                pointsById
                        .computeIfAbsent(roads.shapes().ids()[point], unused -> new IntArrayList(1))
                        .add(point);
        }
        return pointsById.getOrDefault(id, new IntArrayList()).intStream();
    }

    @Override
    public void change(BufferedInputStream in, Path file, GridReader grids) throws IOException {
        Lines lines = grids.text().lines(in, file.toString());
        ChangeTable.readSpeeds(lines, (from, to, kmh) -> change(from, to, kmh, lines.where()));
    }

    @Override
    public void change(Changed overlay) {
        ((ChangedRoads) overlay).given().forEach(this::set);
    }

    @Override
    public RoadNetwork edited() {
        return roads;
    }

    @Override
    public BaseGraph write(IndexWriter file) throws IOException {
        return roads.write(file);
    }

    @Override
    public IntStream changedNodes() {
        return changed.stream();
    }
}
