package dev.cairn.runtime.internal.file.format;

import dev.cairn.runtime.internal.file.memory.Mapping;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A file put together section by section, with elements of eight bytes. */
public final class HandMadeFile {
    private final Map<Integer, long[]> sections = new TreeMap<>();
    private final Set<Integer> required = new HashSet<>();
    private final long[] parameters = new long[Parameter.values().length];

    public HandMadeFile with(Section section, long... elements) {
        return with(section.id(), section.isRequired(), elements);
    }

    public HandMadeFile with(int id, boolean isRequired, long... elements) {
        sections.put(id, elements);
        if (isRequired) required.add(id);
        return this;
    }

    public HandMadeFile with(Parameter parameter, long value) {
        parameters[parameter.position()] = value;
        return with(Section.PARAMETERS, parameters);
    }

    /** An upward section and its twin. */
    public HandMadeFile withBothSides(Section up, long... elements) {
        return with(up, elements).with(Side.DOWN.of(up), elements);
    }

    public Path write(Path folder) throws IOException {
        ByteBuffer file =
                ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN).position(Header.BYTES);
        ByteBuffer table =
                ByteBuffer.allocate(sections.size() * SectionEntry.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        sections.forEach((id, elements) -> {
            int offset = file.position();
            int length = Long.BYTES * elements.length;
            file.asLongBuffer().put(elements);
            SectionEntry entry = new SectionEntry(
                    id, Long.BYTES, required.contains(id), offset, length, Header.checksum(file.slice(offset, length)));
            entry.write(table);
            file.position((int) entry.paddedEnd());
        });
        Header header = new Header(
                Header.VERSION,
                sections.size(),
                file.position() + table.capacity(),
                file.position(),
                Header.checksum(table.flip()));
        file.put(table).put(0, header.encode().array());
        return Files.write(
                Files.createTempFile(folder, "hand", ".cairn"), Arrays.copyOf(file.array(), file.position()));
    }

    public IndexFile open(Path folder) throws IOException {
        return IndexFile.open(write(folder), true, new Mapping(Mapping.WINDOW_BITS));
    }
}
