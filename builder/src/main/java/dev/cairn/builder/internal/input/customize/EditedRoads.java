package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.input.osm.network.RoadNetwork;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.changed.ChangedRoads;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.text.place.ChangeTable;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;

/** OpenStreetMap roads while they get new speeds. */
final class EditedRoads extends EditedMap {
    private final IndexFile index;
    private final ChangedRoads changes;

    EditedRoads(IndexFile index, Places places) {
        this.index = index;
        changes = new ChangedRoads(index, new ChangedGraph(index, places));
    }

    @Override
    ChangedMap changes() {
        return changes;
    }

    @Override
    public void read(BufferedInputStream in, Path file, GridReader grids) throws IOException {
        readTable(ChangeTable.SPEEDS, grids.text().lines(in, file.toString()));
    }

    @Override
    public RoadNetwork toInput() {
        return RoadNetwork.read(index, changes.roads()::time);
    }
}
