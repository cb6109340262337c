package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.input.osm.tags.Signage;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.Street;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.road.Streets;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Writes the sections that {@link Streets} reads. Each pair of a name and a number is kept once. */
@SuppressWarnings("EnumOrdinal") // The format fixes them, and a fixture holds them.
final class StreetTable {
    private final Map<List<String>, Integer> numbers = new HashMap<>();
    private final IntArrayList offsets = IntArrayList.of(0);
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();

    private StreetTable() {}

    static void write(int roads, IntFunction<Signage> signage, IndexWriter file) throws IOException {
        StreetTable table = new StreetTable();
        file.pack(
                Section.ROAD_STREETS,
                roads,
                road -> table.element(signage.apply(road).street()));
        file.pack(Section.ROAD_SIGNS, roads, road -> table.element(signage.apply(road)));
        file.write(Section.STREET_OFFSETS, table.offsets.toIntArray());
        file.write(Section.STREET_TEXT, table.text.toByteArray());
    }

    private long element(Street street) {
        return (long) numberOf(street.name(), street.ref()) << Streets.KIND_BITS
                | street.kind().ordinal();
    }

    private long element(Signage signage) {
        boolean isSignposted = !signage.places().isEmpty() || !signage.refs().isEmpty();
        return Streets.signsElement(
                isSignposted ? numberOf(signage.places(), signage.refs()) : -1,
                signage.roadClass().ordinal(),
                signage.isLink());
    }

    private int numberOf(String name, String ref) {
        return numbers.computeIfAbsent(List.of(name, ref), fields -> {
            for (String field : fields) {
                text.writeBytes(field.getBytes(StandardCharsets.UTF_8));
                offsets.add(text.size());
            }
            return numbers.size();
        });
    }
}
