package dev.cairn.builder.internal.output.write;

import static java.util.Objects.requireNonNull;

import dev.cairn.builder.internal.offheap.LongStore;
import dev.cairn.builder.internal.offheap.SectionBytes;
import dev.cairn.runtime.internal.file.format.Header;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.SectionEntry;
import dev.cairn.runtime.internal.file.format.Sections;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.format.TextPairs;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.file.memory.Mapping;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.file.memory.PackedColumn;
import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.text.io.PendingFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Writes the container of {@code layout-spec.md}: sections as they come, then the table, and the header last. One thread
 * writes at a time, while others may read back the sections that are done.
 */
public final class IndexWriter implements Sections, Closeable {
    /** What a section takes at most besides its elements: its padding, and its row and its twin's in the table. */
    public static final int SECTION_OVERHEAD = Column.SLACK + SectionEntry.ALIGNMENT + 2 * SectionEntry.BYTES;

    private static final int LATE_NOTES = 256;

    /** The elements that go to the file at once. */
    private static final int BLOCK = 1 << 15;

    private final PendingFile file;
    private final Map<Section, SectionEntry> entries = new EnumMap<>(Section.class);
    private final Map<Parameter, Long> parameters = new EnumMap<>(Parameter.class);
    private final Map<String, String> notes = new LinkedHashMap<>();
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final Consumer<String> notices;
    private final Mapping mapping = new Mapping(Mapping.WINDOW_BITS);
    private final Map<Section, Numbers> mapped = new EnumMap<>(Section.class);
    private @Nullable TargetLock lock;
    private long end = Header.BYTES;

    public IndexWriter(Path target, Consumer<String> notices) throws IOException {
        file = new PendingFile(target);
        this.notices = notices;
    }

    /** Keeps other writers off the target until this one is closed. Call it before reading what will be replaced. */
    public void lockTarget() throws IOException {
        if (lock == null) lock = new TargetLock(file.target(), notices);
    }

    public void set(Parameter parameter, long value) {
        parameters.put(parameter, value);
    }

    public long get(Parameter parameter) {
        return parameters.getOrDefault(parameter, 0L);
    }

    /** Records how the index was built. */
    public void note(String key, Object value) {
        notes.put(key, value.toString());
    }

    public Map<String, String> notes() {
        return notes;
    }

    public void count(String key, long value) {
        counts.put(key, value);
    }

    public Map<String, Long> counts() {
        return counts;
    }

    @Override
    public synchronized boolean has(Section section) {
        return entries.containsKey(section);
    }

    /** The bytes written so far. */
    public long length() {
        return end;
    }

    /** The file will be no longer than this, unless more sections are written. A few more short notes and counts are allowed for. */
    public long finishedLength() {
        return end
                + 2L * entries.size() * SectionEntry.BYTES
                + (long) Parameter.values().length * Long.BYTES
                + TextPairs.encode(notes).length
                + TextPairs.encode(counts).length
                + 3 * SECTION_OVERHEAD
                + LATE_NOTES;
    }

    /** Refuses to go on if the disk cannot take that much more. */
    public void requireRoom(long bytes, String what) throws IOException {
        file.requireRoom(bytes, what);
    }

    /** Writes a section in the narrowest width that holds its elements, each of which it asks for twice. */
    public void write(Section section, int count, IntToLongFunction element) throws IOException {
        long bits = 0;
        for (int i = 0; i < count; i++) bits |= element.applyAsLong(i);
        write(section, false, count, SectionBytes.widthFor(bits), i -> element.applyAsLong((int) i));
    }

    /** Writes a section as a {@link PackedColumn}. It asks for each element once, in order. */
    public void pack(Section section, int count, IntToLongFunction element) throws IOException {
        try (LongStore words = Packer.pack(count, element)) {
            write(section, true, words.size(), Long.BYTES, words::get);
        }
    }

    public void pack(Section section, int[] elements) throws IOException {
        pack(section, elements.length, i -> Integer.toUnsignedLong(elements[i]));
    }

    /** Writes a section of another file as it stands. */
    public void copy(Section section, IndexFile from) throws IOException {
        SectionEntry entry = from.entry(section);
        Column elements = from.stored(section);
        write(section, entry.isPacked(), elements.size(), entry.width(), elements::get);
    }

    private void write(Section section, boolean isPacked, long count, int width, LongUnaryOperator element)
            throws IOException {
        requireRoom(count * width, "the next sections");
        CRC32C crc = new CRC32C();
        ByteBuffer block = ByteBuffer.allocate((int) Math.min(count, BLOCK) * width + Long.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        for (long first = 0; first < count; first += BLOCK) {
            int size = (int) Math.min(BLOCK, count - first);
            block.clear();
            for (int i = 0; i < size; i++) block.putLong(i * width, element.applyAsLong(first + i));
            crc.update(block.array(), 0, size * width);
            PendingFile.write(file.channel(), block.limit(size * width), end + first * width);
        }
        add(section, SectionEntry.of(section, isPacked, width, end, count * width, (int) crc.getValue()));
    }

    /** Opens a file beside the target for data that is too large for memory. It is gone once it is closed. */
    public FileChannel newScratchFile() throws IOException {
        Path path = file.target().resolveSibling(".cairn-" + UUID.randomUUID() + ".partial");
        return FileChannel.open(
                path,
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Makes room off the heap for a section, unless the disk has none for it. */
    public SectionBytes newSection(long count, int width) throws IOException {
        requireRoom(count * width, "the next sections");
        return new SectionBytes(count, width);
    }

    public void write(Section section, int[] elements) throws IOException {
        write(section, elements.length, i -> Integer.toUnsignedLong(elements[i]));
    }

    public void write(Section section, long[] elements) throws IOException {
        write(section, elements.length, i -> elements[i]);
    }

    /** Writes some of the numbers below a limit as a {@link CellSet}. */
    public void writeSet(Section section, int[] members, int limit) throws IOException {
        long[] words = new long[(int) CellSet.words(limit)];
        for (int member : members) words[member / CellSet.CELLS_PER_WORD] |= 1L << member % CellSet.CELLS_PER_WORD;
        long earlier = 0;
        for (int i = 0; i < words.length; i++) {
            int inWord = Long.bitCount(words[i]);
            words[i] |= earlier << CellSet.CELLS_PER_WORD;
            earlier += inWord;
        }
        write(section, words);
    }

    /** Writes rows one after the other. */
    public void writeRows(Section section, int rows, IntFunction<long[]> row) throws IOException {
        long bits = 0;
        long count = 0;
        for (int i = 0; i < rows; i++) {
            for (long element : row.apply(i)) {
                bits |= element;
                count++;
            }
        }
        try (SectionBytes bytes = newSection(count, SectionBytes.widthFor(bits))) {
            long index = 0;
            for (int i = 0; i < rows; i++) {
                for (long element : row.apply(i)) bytes.append(index++, element);
            }
            write(section, bytes);
        }
    }

    public void write(Section section, byte[] elements) throws IOException {
        write(section, elements.length, i -> elements[i] & 0xFF);
    }

    public void write(Section section, SectionBytes bytes) throws IOException {
        int checksum = bytes.writeTo(file.channel(), end);
        add(section, SectionEntry.of(section, false, bytes.width(), end, bytes.length(), checksum));
    }

    /** Enters a section whose bytes have just been written, and pads it. */
    private synchronized void add(Section section, SectionEntry entry) throws IOException {
        entries.put(section, entry);
        end += entry.length();
        PendingFile.write(file.channel(), ByteBuffer.allocate((int) (entry.paddedEnd() - end)), end);
        end = entry.paddedEnd();
    }

    /** Gives a section the very bytes of one that was written. */
    public synchronized void share(Section section, Section written) {
        SectionEntry bytes = requireNonNull(entries.get(written));
        entries.put(
                section,
                SectionEntry.of(
                        section, bytes.isPacked(), bytes.width(), bytes.offset(), bytes.length(), bytes.checksum()));
    }

    /** Maps a section that was written, so that a later stage reads it exactly as a query will. */
    public synchronized Column readBack(Section section) throws IOException {
        SectionEntry entry = requireNonNull(entries.get(section));
        return mapping.map(file.channel(), entry.offset(), entry.length(), entry.width());
    }

    /** The same for a section that may be packed. */
    @Override
    public synchronized Numbers numbers(Section section) {
        return mapped.computeIfAbsent(section, unused -> {
            try {
                return requireNonNull(entries.get(section)).isPacked()
                        ? new PackedColumn(readBack(section))
                        : readBack(section);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Finishes the file, puts it in place and returns its length. */
    public long commit() throws IOException {
        shareUpwardSections();
        long[] numbers = new long[Parameter.values().length];
        parameters.forEach((parameter, value) -> numbers[parameter.position()] = value);
        write(Section.PARAMETERS, numbers);
        write(Section.NOTES, TextPairs.encode(notes));
        write(Section.COUNTS, TextPairs.encode(counts));

        ByteBuffer table =
                ByteBuffer.allocate(entries.size() * SectionEntry.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        entries.values().forEach(entry -> entry.write(table));
        Header header =
                new Header(Header.VERSION, entries.size(), end + table.capacity(), end, Header.checksum(table.flip()));
        PendingFile.write(file.channel(), table, end);
        file.channel().force(false);
        PendingFile.write(file.channel(), header.encode(), 0);
        mapping.close();
        // A customization that has read the old file would otherwise put it back, over this one.
        if (Files.exists(file.target())) lockTarget();
        file.commit();
        return header.fileLength();
    }

    /** Where only the upward side was written, the graph is undirected, and both sides get the same bytes. */
    private void shareUpwardSections() {
        for (Section up : List.copyOf(entries.keySet())) {
            Section down = Side.downwardTwin(up.id());
            if (down != null && !has(down)) share(down, up);
        }
    }

    @Override
    public void close() throws IOException {
        try (file) {
            mapping.close();
        } finally {
            if (lock != null) lock.close();
        }
    }
}
