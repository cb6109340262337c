package dev.cairn.runtime.internal.map.graph;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import org.jspecify.annotations.Nullable;

/** The input's own ids for the places: a range, or where they have gaps, a sorted list. */
public final class PlaceIds {
    public static final int UNKNOWN = -1;

    private final int count;
    private final long first;
    private final @Nullable Column listed;

    PlaceIds(IndexFile file, int count) {
        this.count = count;
        first = file.get(Parameter.FIRST_ID);
        listed = file.has(Section.PLACE_IDS) ? file.column(Section.PLACE_IDS, count) : null;
    }

    /** Whether a look-up reads the file, so that the caller must keep it from being closed. */
    public boolean areListed() {
        return listed != null;
    }

    public long id(int place) {
        return listed == null ? first + place : listed.get(place);
    }

    public int place(long id) {
        if (listed != null) return (int) Math.max(UNKNOWN, listed.search(0, count, id));
        return id >= first && id - first < count ? (int) (id - first) : UNKNOWN;
    }
}
