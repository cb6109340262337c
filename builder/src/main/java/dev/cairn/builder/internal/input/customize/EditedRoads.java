package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.input.map.WrittenRoads;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.roads.SnapOrder;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.changed.ChangedTimes;
import dev.cairn.text.place.ChangeTable;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;

/** OpenStreetMap roads while they get new speeds. */
final class EditedRoads extends EditedMap {
    private final IndexFile index;
    private final ChangedTimes changes;

    EditedRoads(IndexFile index) {
        this.index = index;
        changes = new ChangedTimes(index, directed -> {});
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
    public WrittenRoads toInput(IndexWriter file) throws IOException {
        new RetimedRoads(index, changes.roads(), changes.changedSegments()).write(file);
        return new WrittenRoads(() -> SnapOrder.of(index));
    }
}
