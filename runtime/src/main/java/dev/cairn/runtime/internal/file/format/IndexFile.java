package dev.cairn.runtime.internal.file.format;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.file.memory.Mapping;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.file.memory.PackedColumn;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A mapped file, as a {@link Column} for each of its sections. It knows nothing of what they mean. Opening reads only
 * the header and the section table, so it takes constant time.
 */
public final class IndexFile implements Sections, AutoCloseable {
    private final Path path;
    private final Contents contents;
    private final Mapping mapping;
    private final Map<Section, Column> columns = new EnumMap<>(Section.class);

    private final Map<Section, PackedColumn> packed = new EnumMap<>(Section.class);
    private final OverwriteCheck seal;

    private IndexFile(Path path, Contents contents, Mapping mapping, FileChannel channel) throws IOException {
        this.path = path;
        seal = new OverwriteCheck(contents, mapping, channel);
        this.contents = contents;
        this.mapping = mapping;
    }

    /** Maps a file, after checking its checksums if asked to. It takes the mapping over, and closes that if it fails. */
    public static IndexFile open(Path path, boolean verify, Mapping mapping) throws IOException {
        try (FileChannel channel = mappable(path)) {
            Contents contents = Contents.read(channel);
            if (verify) Checksums.verify(channel, contents);
            IndexFile file = new IndexFile(path, contents, mapping, channel);
            file.mapSections(channel);
            return file;
        } catch (IOException | RuntimeException e) {
            mapping.close();
            throw e;
        }
    }

    /**
     * Only the system's own files can be mapped, so one in a jar or a zip is copied to the temporary folder. The system
     * deletes the copy once it is unmapped, even if the JVM is killed.
     */
    private static FileChannel mappable(Path path) throws IOException {
        if (Files.isDirectory(path))
            throw new FormatException(FormatException.Fault.NOT_AN_INDEX, "a folder, not a Cairn index");
        if (path.getFileSystem().equals(FileSystems.getDefault())) return FileChannel.open(path);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            in.mark(Header.BYTES);
            Header.read(ByteBuffer.wrap(in.readNBytes(Header.BYTES)));
            in.reset();
            FileChannel copy =
                    FileChannel.open(Files.createTempFile("cairn-zipped-", ".cairn"), READ, WRITE, DELETE_ON_CLOSE);
            try {
                in.transferTo(Channels.newOutputStream(copy));
                return copy;
            } catch (IOException e) {
                copy.close();
                throw new IOException(path + ": it could not be copied to the temporary folder: " + e.getMessage(), e);
            }
        }
    }

    /** As the caller named it. */
    public Path path() {
        return path;
    }

    private void mapSections(FileChannel channel) throws IOException {
        Map<Long, Column> byOffset = new HashMap<>();
        for (SectionEntry entry : contents.entries()) {
            Section section = entry.section();
            if (section == null) continue;
            Column column = byOffset.get(entry.offset());
            if (column == null) column = mapping.map(channel, entry.offset(), entry.length(), entry.width());
            byOffset.put(entry.offset(), column);
            columns.put(section, column);
            if (entry.isPacked()) packed.put(section, unpacked(section, column));
        }
    }

    private static PackedColumn unpacked(Section section, Column words) {
        PackedColumn numbers = new PackedColumn(words);
        if (!numbers.isWhole()) throw FormatException.damaged(section.label() + " is too short for its count");
        return numbers;
    }

    /**
     * Throws if the file was cut short or overwritten. A read past its new end gives garbage, and the JVM reports that
     * only some time later, so a query calls this before it trusts what it has read.
     */
    public void checkUnchanged() {
        seal.check();
    }

    /** Asks the system to bring some sections into memory, given each one's name and bytes. */
    public void preload(BiPredicate<Section, Long> isWanted) {
        columns.forEach((section, column) -> {
            if (isWanted.test(section, column.bytes())) column.preload();
        });
    }

    public Contents contents() {
        return contents;
    }

    @Override
    public boolean has(Section section) {
        return columns.containsKey(section);
    }

    /** The table's row for a section that the file has. */
    public SectionEntry entry(Section section) {
        return contents.entries().stream()
                .filter(entry -> entry.section() == section)
                .findFirst()
                .orElseThrow();
    }

    /** A section's elements as they are stored, which for a packed one are its words. */
    public Column stored(Section section) {
        Column column = columns.get(section);
        if (column == null) throw FormatException.damaged(section.label() + " is missing");
        return column;
    }

    @Override
    public Numbers numbers(Section section) {
        PackedColumn numbers = packed.get(section);
        return numbers == null ? stored(section) : numbers;
    }

    public @Nullable Column find(Section section) {
        return has(section) ? column(section) : null;
    }

    /** A section that a search's inner loop reads, and that is therefore never packed. */
    public Column column(Section section) {
        if (packed.containsKey(section)) throw FormatException.damaged(section.label() + " is packed");
        return stored(section);
    }

    /** The same, if it has exactly {@code size} elements. */
    public Column column(Section section, long size) {
        numbers(section, size);
        return column(section);
    }

    public long get(Parameter parameter) {
        Column parameters = column(Section.PARAMETERS);
        return parameter.position() < parameters.size() ? parameters.get(parameter.position()) : 0;
    }

    /** A parameter that must lie between two bounds, both included. */
    public int get(Parameter parameter, int least, int most) {
        long value = get(parameter);
        if (value < least || value > most) {
            throw FormatException.damaged(parameter.name().toLowerCase(Locale.ROOT) + " is " + value);
        }
        return (int) value;
    }

    @Override
    public void close() {
        mapping.close();
    }
}
