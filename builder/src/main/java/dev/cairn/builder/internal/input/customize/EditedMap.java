package dev.cairn.builder.internal.input.customize;

import dev.cairn.builder.internal.input.map.InputMap;
import dev.cairn.builder.internal.input.read.GridReader;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.Capability;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.changed.ChangedMap;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import dev.cairn.text.place.ChangeTable;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The map that an index keeps, while changes are replayed into it. Single changes go to a {@link ChangedMap}, as an
 * overlay's do. A file that holds a whole map takes the place of the index's own, so it costs no hash entry for each
 * cell or arc.
 */
public abstract sealed class EditedMap implements ChangeTable.Target permits EditedGrid, EditedGraph, EditedRoads {
    /** Where the change at hand comes from, for a message. */
    Supplier<String> origin = () -> "the changes";

    private boolean skipsUnknown;

    /** The index must have {@link Capability#OVERLAYS}. */
    public static EditedMap of(IndexFile file, Consumer<String> notices) {
        Places places = new Places(file);
        if (places.isGrid()) return new EditedGrid(file, places);
        return file.has(Section.ROAD_POINTS) ? new EditedRoads(file) : new EditedGraph(file, places, notices);
    }

    abstract ChangedMap changes();

    /** Sets whether the tables from now on may have rows that name nothing on the map. */
    public final void skipUnknown(boolean wanted) {
        skipsUnknown = wanted;
    }

    /** Makes the changes in a file. */
    public abstract void read(BufferedInputStream in, Path file, GridReader grids) throws IOException;

    /** The map as it now stands. Roads go straight to the new file. */
    public abstract InputMap toInput(IndexWriter file) throws IOException;

    /** Makes a change that was given in code. */
    public final void change(String where, Consumer<EditedMap> change) throws BadInput {
        origin = () -> where;
        try {
            change.accept(this);
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            throw new BadInput(where, String.valueOf(e.getMessage()));
        }
    }

    final void readTable(ChangeTable table, Lines lines) throws IOException {
        origin = lines::where;
        table.read(lines, this, skipsUnknown);
    }

    public final void addAll(ChangedMap overlay) {
        changes().addAll(overlay);
    }

    @Override
    public void setCost(int x, int y, int cost) {
        changes().setCost(x, y, cost);
    }

    @Override
    public final void setWeight(long from, long to, @Nullable BigDecimal weight) {
        changes().setWeight(from, to, weight);
    }

    @Override
    public final void setSpeed(long from, long to, double kmh) {
        changes().setSpeed(from, to, kmh);
    }
}
