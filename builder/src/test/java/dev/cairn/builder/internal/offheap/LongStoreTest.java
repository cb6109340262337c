package dev.cairn.builder.internal.offheap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LongStoreTest {
    @Test
    void threadsFillTheirOwnRangesAcrossPages() {
        try (LongStore store = new LongStore()) {
            IntStream.range(0, 300).parallel().forEach(job -> {
                long first = store.reserve(1001);
                for (long i = first; i < first + 1001; i++) store.set(i, ~i);
            });
            assertThat(store.size()).isEqualTo(300_300);
            assertThat(LongStream.range(0, store.size()).filter(i -> store.get(i) != ~i))
                    .isEmpty();
        }
    }

    @Test
    void aClosedStoreThrowsRatherThanReadFreedMemory() {
        LongStore store = new LongStore();
        store.add(7);
        store.close();
        store.close();
        assertThatThrownBy(() -> store.get(0)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
