package dev.cairn.text.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The encoding of one text.
 *
 * @param isOpen whether nothing says which it is. Bytes are then read as Latin-1, and each line is decoded by itself
 */
record Decoding(Charset charset, boolean isOpen) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** Takes a byte-order mark, which knows better than the user. */
    static Decoding of(BufferedInputStream in, Optional<Charset> named) throws IOException {
        if (ByteInput.startsWith(in, 0xEF, 0xBB, 0xBF)) {
            in.skipNBytes(3);
            return new Decoding(named.isEmpty() ? StandardCharsets.ISO_8859_1 : UTF_8, named.isEmpty());
        }
        if (ByteInput.startsWith(in, 0xFF, 0xFE, 0, 0) || ByteInput.startsWith(in, 0, 0, 0xFE, 0xFF))
            return new Decoding(Charset.forName("UTF-32"), false);
        if (ByteInput.startsWith(in, 0xFF, 0xFE) || ByteInput.startsWith(in, 0xFE, 0xFF))
            return new Decoding(StandardCharsets.UTF_16, false);
        if (named.isPresent()) return new Decoding(named.get(), false);
        byte[] start = ByteInput.peek(in, 2);
        if (start.length < 2 || (start[0] == 0) == (start[1] == 0))
            return new Decoding(StandardCharsets.ISO_8859_1, true);
        return new Decoding(start[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, false);
    }

    /** The UTF-8 in a line of an open text, or null if it is something else. */
    static @Nullable String asUtf8(String bytes) {
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes.getBytes(StandardCharsets.ISO_8859_1)))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return null;
        }
    }

    static String asWindows(String bytes) {
        return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), WINDOWS);
    }
}
