package dev.cairn.text.io;

import dev.cairn.text.error.BadInput;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Opens bytes for reading, and unpacks them if they are gzipped. */
public final class ByteInput {
    private static final int BUFFER = 1 << 16;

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
        if (!startsWith(in, 0x1F, 0x8B)) return in;
        try {
            return new BufferedInputStream(new Unzipped(in, name), BUFFER);
        } catch (EOFException | ZipException e) {
            throw damaged(name);
        }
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

    private static BadInput damaged(String name) {
        return new BadInput(name, "the gzip data is damaged or cut short; copy the file again");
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

    private static final class Unzipped extends GZIPInputStream {
        private final String name;

        Unzipped(InputStream in, String name) throws IOException {
            super(in, BUFFER);
            this.name = name;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                return super.read(into, offset, length);
            } catch (EOFException | ZipException e) {
                throw damaged(name);
            }
        }
    }
}
