package dev.cairn.runtime.internal.map.road;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.file.memory.Numbers;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The name, number, kind and signs of each road, and the OpenStreetMap id of each point. Directions read them, and snapping the kinds, but no search. A file of release 0.1 has none, and then all are empty or 0.
 */
public final class Streets {
    /** A road's element is its street's number above so many bits for its kind. */
    public static final int KIND_BITS = 3;

    /** The bytes of the 255 characters that OpenStreetMap allows a value. */
    public static final int LONGEST_TEXT = 4 * 255;

    private static final int CLASS_MASK = 7;

    private final IndexFile file;
    private final @Nullable Numbers streets;
    private final @Nullable Numbers ids;
    private final @Nullable Numbers signs;

    public Streets(IndexFile file) {
        this.file = file;
        streets = file.has(Section.ROAD_STREETS) ? file.numbers(Section.ROAD_STREETS) : null;
        signs = file.has(Section.ROAD_SIGNS) ? file.numbers(Section.ROAD_SIGNS) : null;
        ids = file.has(Section.ROAD_POINT_IDS) ? file.numbers(Section.ROAD_POINT_IDS) : null;
    }

    public String name(int road) {
        return streets == null ? "" : text(streets.get(road) >>> KIND_BITS, 0);
    }

    public String ref(int road) {
        return streets == null ? "" : text(streets.get(road) >>> KIND_BITS, 1);
    }

    public int kind(int road) {
        return streets == null ? 0 : streets.getInt(road) & (1 << KIND_BITS) - 1;
    }

    /** A road's element of the signs. Its destinations are kept as a street, with places for a name; -1 stands for none. */
    public static long signsElement(int destinations, int roadClass, boolean isLink) {
        return (destinations + 1L) << Integer.SIZE | roadClass << 1 | (isLink ? 1 : 0);
    }

    /** A file from before release 0.3 has none, and must not be asked for them. */
    public boolean haveSigns() {
        return signs != null;
    }

    public int roadClass(int road) {
        return classIn(requireNonNull(signs).getInt(road));
    }

    static int classIn(int signsElement) {
        return signsElement >> 1 & CLASS_MASK;
    }

    public boolean isLink(int road) {
        return (requireNonNull(signs).getInt(road) & 1) != 0;
    }

    /** The numbers of roads, and after a colon the places. */
    public String destinations(int road) {
        long street = (requireNonNull(signs).get(road) >>> Integer.SIZE) - 1;
        if (street < 0) return "";
        return Stream.of(text(street, 1), text(street, 0))
                .filter(items -> !items.isEmpty())
                .map(items -> items.replaceAll(" *; *", ", "))
                .collect(Collectors.joining(": "));
    }

    /** A point's id in OpenStreetMap, or 0. */
    public long id(int point) {
        return ids == null ? 0 : ids.get(point);
    }

    private String text(long street, int field) {
        Column offsets = file.column(Section.STREET_OFFSETS);

        long at = 2 * street + field;
        long length = offsets.get(at + 1) - offsets.get(at);
        if (length < 0 || length > LONGEST_TEXT) throw FormatException.damaged("a street's name has no proper length");
        return file.column(Section.STREET_TEXT).text(offsets.get(at), (int) length);
    }
}
