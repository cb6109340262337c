package dev.cairn.conformance.faults;

import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.releases.Samples;
import dev.cairn.runtime.IndexFileException;
import dev.cairn.runtime.Overlay;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.internal.file.format.Header;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NoSuchElementException;

/** A target for Jazzer. The input is a file, whose checksums are mended so that the damage gets past them. */
public final class IndexFileFuzzer {
    private static final Path FILE = Scratch.file();

    private IndexFileFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        Files.write(FILE, withRightChecksums(bytes));
        try {
            RouteIndex.open(FILE, RouteIndex.Option.VERIFY).close();
        } catch (IndexFileException refused) {
            // That is the only exception that opening may throw.
        }
        try (RouteIndex index = RouteIndex.open(FILE)) {
            Samples.answers(index);
            askWithChanges(index);
        } catch (IndexFileException
                | UncheckedIOException
                | IllegalArgumentException
                | UnsupportedOperationException
                | NoSuchElementException allowed) {
            // A query may report damage, be wrong, or refuse what the file now seems to lack. Any other exception, an
            // Error, a crash or a hang is a finding.
        }
    }

    private static void askWithChanges(RouteIndex index) {
        Overlay overlay = index.newOverlay();
        if (index.isGrid()) overlay.setCost(4, 1, 0);
        else overlay.closeArc(3, 6);
        for (int to : new int[] {9, 27, 54}) index.router().route(index.node(0), index.node(to), overlay, new Route());
    }

    static byte[] withRightChecksums(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes.clone()).order(ByteOrder.LITTLE_ENDIAN);
        byte[] mended = new byte[bytes.length];
        try {
            int table = file.getInt(24);
            for (int row = table; row < bytes.length; row += 32)
                file.putInt(row + 24, Header.checksum(file.slice(file.getInt(row + 8), file.getInt(row + 16))));
            file.putInt(32, Header.checksum(file.slice(table, bytes.length - table)));
            file.putInt(60, Header.checksum(file.slice(0, 60)));
        } catch (IndexOutOfBoundsException beyondMending) {
            return bytes;
        }
        file.get(0, mended);
        return mended;
    }
}
