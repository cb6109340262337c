package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.runtime.Street;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.road.Streets;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sections that {@link Streets} reads. A file of release 0.1 has none, and gets none when it is changed. */
record StreetTable(int[] ofRoads, int[] offsets, byte[] text) {
    @SuppressWarnings("EnumOrdinal") // The format fixes them, and a fixture holds them.
    static StreetTable of(List<Street> streets) {
        Map<List<String>, Integer> numbers = new HashMap<>();
        IntArrayList offsets = IntArrayList.of(0);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        int[] ofRoads = new int[streets.size()];
        for (int road = 0; road < ofRoads.length; road++) {
            List<String> fields =
                    List.of(streets.get(road).name(), streets.get(road).ref());
            int number = numbers.computeIfAbsent(fields, unused -> {
                for (String field : fields) {
                    text.writeBytes(field.getBytes(StandardCharsets.UTF_8));
                    offsets.add(text.size());
                }
                return numbers.size();
            });
            ofRoads[road] =
                    number << Streets.KIND_BITS | streets.get(road).kind().ordinal();
        }
        return new StreetTable(ofRoads, offsets.toIntArray(), text.toByteArray());
    }

    static Optional<StreetTable> read(IndexFile file) {
        if (!file.has(Section.ROAD_STREETS)) return Optional.empty();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        file.column(Section.STREET_TEXT).stream().forEach(one -> text.write((int) one));
        return Optional.of(new StreetTable(
                file.column(Section.ROAD_STREETS).toInts(),
                file.column(Section.STREET_OFFSETS).toInts(),
                text.toByteArray()));
    }

    void write(IndexWriter file) throws IOException {
        file.write(Section.ROAD_STREETS, ofRoads);
        file.write(Section.STREET_OFFSETS, offsets);
        file.write(Section.STREET_TEXT, text);
    }
}
