package dev.cairn.runtime.internal.file.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * Checks every byte between the header and the section table: sections by their CRC, and padding for being zero. It
 * reads the whole file, so it runs only when the caller asks to verify.
 */
public final class Checksums {
    private static final int BLOCK = 1 << 20;

    private Checksums() {}

    public static void verify(FileChannel channel, Contents contents) throws IOException {
        List<SectionEntry> entries = new ArrayList<>(contents.entries());
        entries.sort(Comparator.comparingLong(SectionEntry::offset));
        ByteBuffer block = ByteBuffer.allocate(BLOCK);
        long checked = Header.BYTES;
        for (SectionEntry entry : entries) {
            verifyPadding(channel, checked, entry.offset());
            verifySection(channel, entry, block);
            checked = Math.max(checked, entry.offset() + entry.length());
        }
        verifyPadding(channel, checked, contents.header().tableOffset());
    }

    private static void verifySection(FileChannel channel, SectionEntry entry, ByteBuffer block) throws IOException {
        CRC32C crc = new CRC32C();
        for (long done = 0; done < entry.length(); done += BLOCK) {
            block.clear().limit((int) Math.min(BLOCK, entry.length() - done));
            crc.update(Contents.fill(channel, entry.offset() + done, block));
        }
        if ((int) crc.getValue() != entry.checksum()) {
            throw FormatException.damaged("the checksum of " + entry.name() + " is wrong");
        }
    }

    private static void verifyPadding(FileChannel channel, long from, long to) throws IOException {
        for (long at = from; at < to; at += BLOCK) {
            ByteBuffer padding = Contents.read(channel, at, (int) Math.min(BLOCK, to - at));
            for (int i = 0; i < padding.limit(); i++) {
                if (padding.get(i) != 0)
                    throw FormatException.damaged("the padding at byte " + (at + i) + " is not zero");
            }
        }
    }
}
