package dev.cairn.server.http;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * A body, on the heap while it is short and then in a temporary file, which has no name where the system allows that. So
 * bodies of any size and number fit the heap, and a reply still has its length ahead of it.
 */
final class Spool extends OutputStream {
    private static final int LONGEST_ON_HEAP = 1 << 17;

    private Buffer held = Buffer.buffer();
    private @Nullable FileChannel file;
    private boolean hasNoFolder;
    private long length;

    @Override
    public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        held.appendBytes(bytes, offset, count);
        length += count;
        if (held.length() > LONGEST_ON_HEAP) spill();
    }

    private void spill() throws IOException {
        if (file == null && !hasNoFolder) open();
        if (file == null) return;
        for (ByteBuffer bytes = ByteBuffer.wrap(held.getBytes()); bytes.hasRemaining(); ) file.write(bytes);
        held = Buffer.buffer();
    }

    /** A server with no folder to write to still answers what fits its heap. */
    private void open() {
        try {
            file = FileChannel.open(
                    Files.createTempFile("cairn-body-", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            hasNoFolder = true;
        }
    }

    /** Ends the writing. */
    @Override
    public void close() throws IOException {
        if (file != null) spill();
    }

    static Spool of(Buffer whole) {
        Spool spool = new Spool();
        spool.held = whole;
        spool.length = whole.length();
        return spool;
    }

    /** All that was written, as UTF-8. */
    String text() {
        if (file == null) return held.toString(StandardCharsets.UTF_8);
        try {
            return new String(Channels.newInputStream(file.position(0)).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    long length() {
        return length;
    }

    Future<Void> sendTo(HttpServerResponse response) {
        return file == null
                ? response.end(held)
                : response.sendFile(file, 0, length).onComplete(unused -> discard());
    }

    void discard() {
        try {
            if (file != null) file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
