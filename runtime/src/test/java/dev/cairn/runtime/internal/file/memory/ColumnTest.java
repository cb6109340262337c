package dev.cairn.runtime.internal.file.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void readsElementsThatCrossTheEdgeOfAWindow(int width, @TempDir Path folder) throws IOException {
        byte[] bytes = new byte[100 * width + Column.SLACK];
        new Random(width).nextBytes(bytes);
        try (FileChannel channel = FileChannel.open(Files.write(folder.resolve("column"), bytes));
                Mapping mapping = new Mapping(5)) {
            Column column = mapping.map(channel, 0, 100L * width, width);
            for (int i = 0; i < 100; i++) {
                long expected = 0;
                for (int b = width - 1; b >= 0; b--) expected = expected << 8 | bytes[i * width + b] & 0xFF;
                assertThat(column.get(i)).isEqualTo(expected);
            }
            assertThatThrownBy(() -> column.get(101)).isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    @Test
    void readsPastTwoGibibytes(@TempDir Path folder) throws IOException {
        long index = (1L << 32) / 3;
        try (FileChannel channel = FileChannel.open(
                        folder.resolve("sparse"),
                        StandardOpenOption.CREATE_NEW,
                        StandardOpenOption.SPARSE,
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE);
                Mapping mapping = new Mapping(Mapping.WINDOW_BITS)) {
            channel.write(ByteBuffer.wrap(Arrays.copyOf(new byte[] {1, 2, 3}, 3 + Column.SLACK)), 3 * index);
            assertThat(mapping.map(channel, 0, 3 * index + 3, 3).get(index)).isEqualTo(0x030201);
        }
    }
}
