package dev.cairn.builder.internal.input.document;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.util.zip.ZipException;

/** Unpacks the Zstandard of PBF and of Tiled, which both say how long the content is. */
public final class Zstandard {
    private Zstandard() {}

    /** Throws a {@link ZipException} if it is damaged, or has another length. */
    public static byte[] unpack(byte[] packed, int length) throws ZipException {
        byte[] content = new byte[length];
        try {
            if (new ZstdDecompressor().decompress(packed, 0, packed.length, content, 0, length) == length)
                return content;
        } catch (RuntimeException damage) {
            throw (ZipException) new ZipException(damage.getMessage()).initCause(damage);
        }
        throw new ZipException("the content is too short");
    }
}
