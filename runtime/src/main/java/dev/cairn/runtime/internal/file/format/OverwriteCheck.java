package dev.cairn.runtime.internal.file.format;

import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.file.memory.Mapping;
import java.io.IOException;
import java.lang.invoke.VarHandle;
import java.nio.channels.FileChannel;

/**
 * Notices that a mapped file was written to in place, at the cost of two reads after each query. The header's checksum
 * covers the section table, and so the checksum of every section: another index changes it. The file's last bytes are
 * the first to go when it is cut short.
 */
final class OverwriteCheck {
    private final Column header;
    private final Column end;
    private final long headerAtFirst;
    private final long endAtFirst;

    /** A race only lets another thread find out for itself. */
    private boolean broken;

    OverwriteCheck(Contents contents, Mapping mapping, FileChannel channel) throws IOException {
        header = mapping.map(channel, Header.BYTES - Long.BYTES, 0, Long.BYTES);
        end = mapping.map(channel, contents.header().fileLength() - Long.BYTES, 0, Long.BYTES);
        // The header that was checked, rather than whatever is there by now.
        headerAtFirst = contents.headerEnd();
        endAtFirst = end.get(0);
    }

    /** Once it has thrown it always does, since a router may have kept something that it read meanwhile. */
    void check() {
        VarHandle.loadLoadFence();
        if (!broken && header.get(0) == headerAtFirst && end.get(0) == endAtFirst) return;
        broken = true;
        throw new IllegalStateException("the index's file changed while it was open; replace it only by renaming");
    }
}
