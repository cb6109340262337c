package dev.cairn.runtime.internal.map.road;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.file.memory.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The name, number and kind of each road, and the OpenStreetMap id of each point. Directions read them, and snapping the kinds, but no search. A file of release 0.1 has none, and then all are empty or 0.
 */
public final class Streets {
    /** A road's element is its street's number above so many bits for its kind. */
    public static final int KIND_BITS = 3;

    /** The bytes of the 255 characters that OpenStreetMap allows a value. */
    public static final int LONGEST_TEXT = 4 * 255;

    private final IndexFile file;
    private final @Nullable Numbers streets;
    private final @Nullable Numbers ids;

    public Streets(IndexFile file) {
        this.file = file;
        streets = file.has(Section.ROAD_STREETS) ? file.numbers(Section.ROAD_STREETS) : null;
        ids = file.has(Section.ROAD_POINT_IDS) ? file.numbers(Section.ROAD_POINT_IDS) : null;
    }

    public String name(int road) {
        return text(road, 0);
    }

    public String ref(int road) {
        return text(road, 1);
    }

    public int kind(int road) {
        return streets == null ? 0 : streets.getInt(road) & (1 << KIND_BITS) - 1;
    }

    /** A point's id in OpenStreetMap, or 0. */
    public long id(int point) {
        return ids == null ? 0 : ids.get(point);
    }

    private String text(int road, int field) {
        if (streets == null) return "";
        Column offsets = file.column(Section.STREET_OFFSETS);

        long at = 2 * (streets.get(road) >>> KIND_BITS) + field;
        long length = offsets.get(at + 1) - offsets.get(at);
        if (length < 0 || length > LONGEST_TEXT) throw FormatException.damaged("a street's name has no proper length");
        return file.column(Section.STREET_TEXT).text(offsets.get(at), (int) length);
    }
}
