package dev.cairn.runtime.internal.file.format;

import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.file.memory.PackedColumn;
import java.nio.ByteBuffer;
import org.agrona.BitUtil;
import org.jspecify.annotations.Nullable;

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

    /** What a section's id is raised by when it is a {@link PackedColumn}, so that an older reader refuses it. */
    private static final int PACKED = 1000;

    public static SectionEntry of(
            Section section, boolean isPacked, int width, long offset, long length, int checksum) {
        return new SectionEntry(
                section.id() + (isPacked ? PACKED : 0),
                width,
                isPacked || section.isRequired(),
                offset,
                length,
                checksum);
    }

    public boolean isPacked() {
        return id / PACKED == 1;
    }

    /** Null if it comes from a later release. */
    public @Nullable Section section() {
        return Section.withId(isPacked() ? id - PACKED : id);
    }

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
        Section section = section();
        return section == null ? "section_" + Integer.toUnsignedString(id) : section.label();
    }
}
