package dev.cairn.runtime.internal.file.format;

import dev.cairn.runtime.internal.file.memory.Column;
import java.nio.ByteBuffer;
import org.agrona.BitUtil;

/**
 * One row of the section table.
 *
 * <pre>
 *  0    4       6          8        16       24    28     32
 *  +----+-------+----------+--------+--------+-----+------+
 *  | id | width | required | offset | length | CRC | zero |
 *  +----+-------+----------+--------+--------+-----+------+
 * </pre>
 */
public record SectionEntry(int id, int width, boolean required, long offset, long length, int checksum) {
    public static final int BYTES = 32;
    public static final int ALIGNMENT = 64;

    static SectionEntry read(ByteBuffer table) {
        SectionEntry entry = new SectionEntry(
                table.getInt(),
                table.getShort(),
                table.getShort() != 0,
                table.getLong(),
                table.getLong(),
                table.getInt());
        table.position(table.position() + Integer.BYTES);
        return entry;
    }

    public void write(ByteBuffer table) {
        table.putInt(id).putShort((short) width).putShort((short) (required ? 1 : 0));
        table.putLong(offset).putLong(length).putInt(checksum).putInt(0);
    }

    /** The first offset at which another section, or the table, can follow this one. */
    public long paddedEnd() {
        return BitUtil.align(offset + length + Column.SLACK, (long) ALIGNMENT);
    }

    boolean fitsBefore(long end) {
        return width >= 1
                && width <= Long.BYTES
                && offset >= Header.BYTES
                && offset <= end
                && offset % ALIGNMENT == 0
                && length >= 0
                && length <= end
                && length % width == 0
                && paddedEnd() <= end;
    }

    /** The section's name, or its number if it comes from a later release. */
    public String name() {
        Section section = Section.withId(id);
        return section == null ? "section_" + Integer.toUnsignedString(id) : section.label();
    }
}
