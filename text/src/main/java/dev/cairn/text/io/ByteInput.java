package dev.cairn.text.io;

import dev.cairn.text.error.BadInput;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Opens bytes for reading, and unpacks them if they are gzipped. */
public final class ByteInput {
    private static final int BUFFER = 1 << 16;

    /** Opens a decompressing stream, which may read from the packed one at once. */
    public interface Unpacker {
        InputStream open(InputStream packed) throws IOException;
    }

    private ByteInput() {}

    public static BufferedInputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) throw new BadInput(file, "this is a folder; name a file");
        InputStream raw = Files.newInputStream(file);
        try {
            return unpack(raw, file.toString());
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    public static BufferedInputStream unpack(InputStream raw, String name) throws IOException {
        BufferedInputStream in = new BufferedInputStream(new Sequential(raw), BUFFER);
        return startsWith(in, 0x1F, 0x8B) ? unpack(in, name, "gzip", ByteInput::gunzipped) : in;
    }

    /** Unpacks a format of compression. Whatever fails while that is read is reported as damage to the named input. */
    public static BufferedInputStream unpack(InputStream packed, String name, String format, Unpacker unpacker) {
        return new BufferedInputStream(new Unpacked(packed, name, format, unpacker), BUFFER);
    }

    /** The JDK looks for a further member only if bytes are at hand, which on a slow pipe would drop it in silence. */
    private static InputStream gunzipped(InputStream packed) throws IOException {
        InputStream patient = new FilterInputStream(packed) {
            @Override
            public int available() {
                return 1;
            }
        };
        return new GZIPInputStream(patient, BUFFER);
    }

    /** Looks at the next bytes without taking them. */
    public static byte[] peek(BufferedInputStream in, int count) throws IOException {
        in.mark(count);
        byte[] start = in.readNBytes(count);
        in.reset();
        return start;
    }

    public static boolean startsWith(BufferedInputStream in, int... expected) throws IOException {
        byte[] start = peek(in, expected.length);
        return start.length == expected.length
                && IntStream.range(0, start.length).allMatch(i -> (start[i] & 0xFF) == expected[i]);
    }

    /** A file's stream answers {@code available} by seeking, which a pipe does not allow. */
    private static final class Sequential extends FilterInputStream {
        Sequential(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            try {
                return super.available();
            } catch (IOException pipe) {
                return 0;
            }
        }
    }

    /** It is read only in blocks, by the buffer round it. */
    private static final class Unpacked extends FilterInputStream {
        private final String name;
        private final String format;
        private @Nullable Unpacker pending;

        Unpacked(InputStream packed, String name, String format, Unpacker unpacker) {
            super(packed);
            this.name = name;
            this.format = format;
            pending = unpacker;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                if (pending != null) in = pending.open(in);
                pending = null;
                return in.read(into, offset, length);
            } catch (IOException e) {
                throw (BadInput)
                        new BadInput(name, "the " + format + " data is damaged or cut short; copy the file again")
                                .initCause(e);
            }
        }
    }
}
