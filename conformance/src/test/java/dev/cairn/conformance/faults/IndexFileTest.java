package dev.cairn.conformance.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.conformance.oracle.TestGrid;
import dev.cairn.runtime.IndexFileException;
import dev.cairn.runtime.RouteIndex;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class IndexFileTest {
    private static byte[] bytes;

    @BeforeAll
    static void build() throws IOException {
        bytes = Files.readAllBytes(Scratch.write(TestGrid.of("...\n.@.\n...").builder()));
    }

    @Test
    void tellsAForeignFileFromANewerOne() {
        assertThatThrownBy(() -> verify("type octile".getBytes(UTF_8)))
                .isInstanceOf(IndexFileException.NotAnIndex.class);
        assertThatThrownBy(() -> verify(withByte(8, 2)))
                .isInstanceOf(IndexFileException.TooNew.class)
                .hasMessageContaining("version 2");
        assertThatThrownBy(() -> verify(withByte(8, 0))).isInstanceOf(IndexFileException.TooOld.class);
    }

    @Test
    void refusesAFileThatIsCutShort() {
        for (int length = 8; length < bytes.length; length += 7) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThatThrownBy(() -> verify(cut))
                    .isInstanceOf(IndexFileException.Damaged.class)
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void verifyFindsEveryFlippedByte() {
        for (int at = 0; at < bytes.length; at++) {
            byte[] flipped = withByte(at, bytes[at] ^ 1 << at % 8);
            assertThatThrownBy(() -> verify(flipped), "byte %d", at).isInstanceOf(IndexFileException.class);
        }
    }

    private static byte[] withByte(int at, int value) {
        byte[] changed = bytes.clone();
        changed[at] = (byte) value;
        return changed;
    }

    private static void verify(byte[] content) throws IOException {
        RouteIndex.open(Files.write(Scratch.file(), content), RouteIndex.Option.VERIFY)
                .close();
    }
}
