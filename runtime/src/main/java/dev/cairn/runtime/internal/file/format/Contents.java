package dev.cairn.runtime.internal.file.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;

/**
 * A file's header and section table, checked against each other and against the file's length.
 *
 * @param headerEnd the last eight bytes of the header, with its checksum
 */
public record Contents(Header header, List<SectionEntry> entries, long headerEnd) {
    private static final int MAX_SECTIONS = 1024;

    /** Takes constant time, whatever the size of the file. */
    public static Contents read(FileChannel channel) throws IOException {
        ByteBuffer start = read(channel, 0, Header.BYTES);
        Header header = Header.read(start);
        long length = channel.size();
        if (length != header.fileLength()) {
            throw FormatException.damaged((length < header.fileLength() ? "it is cut short: " : "it is too long: ")
                    + length + " bytes, but the header says " + header.fileLength());
        }
        int tableBytes = header.sections() * SectionEntry.BYTES;
        if (header.sections() < 0
                || header.sections() > MAX_SECTIONS
                || header.tableOffset() < Header.BYTES
                || header.tableOffset() != length - tableBytes) {
            throw FormatException.damaged("the section table does not end the file");
        }
        ByteBuffer table = read(channel, header.tableOffset(), tableBytes);
        if (Header.checksum(table) != header.tableChecksum()) {
            throw FormatException.damaged("the section table's checksum is wrong");
        }
        List<SectionEntry> entries = new ArrayList<>();
        while (table.hasRemaining()) entries.add(checked(SectionEntry.read(table), header));
        return new Contents(header, List.copyOf(entries), start.getLong(Header.BYTES - Long.BYTES));
    }

    private static SectionEntry checked(SectionEntry entry, Header header) {
        if (!entry.fitsBefore(header.tableOffset())) {
            throw FormatException.damaged(entry.name() + " does not fit in the file");
        }
        if (entry.required() && entry.section() == null) {
            throw new FormatException(
                    FormatException.Fault.TOO_NEW,
                    "the index needs " + entry.name() + ", which this Cairn does not know; use a newer Cairn");
        }
        return entry;
    }

    /** Up to {@code bytes} bytes: fewer where the file ends. */
    static ByteBuffer read(FileChannel channel, long offset, int bytes) throws IOException {
        return fill(channel, offset, ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN));
    }

    static ByteBuffer fill(FileChannel channel, long offset, ByteBuffer buffer) throws IOException {
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, offset + buffer.position()) < 0) break;
        }
        return buffer.flip();
    }
}
