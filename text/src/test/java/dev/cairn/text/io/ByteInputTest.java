package dev.cairn.text.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class ByteInputTest {
    @Test
    void readsEveryMemberOfAGzipStreamThatArrivesSlowly() throws IOException {
        InputStream pipe = new SequenceInputStream(member("first "), member("second"));
        assertThat(ByteInput.unpack(pipe, "pipe")).hasContent("first second");
    }

    private static InputStream member(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return new ByteArrayInputStream(packed.toByteArray());
    }
}
