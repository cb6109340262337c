package dev.cairn.builder.internal.input.read;

import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.ByteInput;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Unpacks bzip2, also where it is several streams in a row, as parallel packers write it. */
public final class Bzip2 extends InputStream {
    private final InputStream packed;
    private final Path file;
    private @Nullable InputStream unpacked;

    private Bzip2(InputStream packed, Path file) {
        this.packed = packed;
        this.file = file;
    }

    /** Opens a file as {@link ByteInput} does, and unpacks this too. */
    public static BufferedInputStream open(Path file) throws IOException {
        BufferedInputStream in = ByteInput.open(file);
        try {
            // A grid of characters could begin with the first three; a block's own magic follows the digit.
            boolean isPacked =
                    new String(ByteInput.peek(in, 10), StandardCharsets.ISO_8859_1).matches("BZh[1-9]1AY&SY");
            return isPacked ? new BufferedInputStream(new Bzip2(in, file)) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        try {
            if (unpacked == null) unpacked = new BZip2CompressorInputStream(packed, true);
            return unpacked.read(into, offset, length);
        } catch (IOException e) {
            throw new BadInput(file, "the bzip2 data is damaged or cut short; copy the file again");
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public void close() throws IOException {
        packed.close();
    }
}
