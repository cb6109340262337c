package dev.cairn.runtime.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CollectionsTest {
    @Property(tries = 50, seed = "1")
    void theHeapPopsAsTheJdksDoes(@ForAll Random random) {
        MinHeap heap = new MinHeap();
        PriorityQueue<Long> expected = new PriorityQueue<>();
        for (int i = 0; i < 1000 || !expected.isEmpty(); i++) {
            if (i < 1000 && (expected.isEmpty() || random.nextInt(3) > 0)) {
                long key = random.nextInt(300);
                heap.push(key, (int) -key);
                expected.add(key);
            } else {
                assertThat(heap.minKey()).isEqualTo(expected.element());
                assertThat(-heap.pop()).isEqualTo(expected.remove().intValue());
            }
        }
        assertThat(heap.minKey()).isEqualTo(Long.MAX_VALUE);
    }

    @Test
    void theHeapPutsAValueAheadOfItsEquals() {
        MinHeap heap = new MinHeap();
        for (int value = 0; value < 9; value++) heap.push(5, value);
        assertThat(heap.pop()).isEqualTo(8);
    }

    @Property(tries = 30, seed = "2")
    void keysAreNumberedAsTheyArriveAlsoAfterClearing(@ForAll Random random) {
        KeyNumbering numbering = new KeyNumbering();
        for (int round = 0; round < 3; round++, numbering.clear()) {
            List<Integer> expected = new ArrayList<>();
            for (int key : random.ints(random.nextInt(600), -300, 300).toArray()) {
                assertThat(numbering.find(key)).isEqualTo(expected.indexOf(key));
                if (!expected.contains(key)) expected.add(key);
                assertThat(numbering.add(key)).isEqualTo(expected.indexOf(key));
            }
            assertThat(IntStream.range(0, numbering.size()).map(numbering::key)).isEqualTo(expected);
        }
    }

    @Property(tries = 200, seed = "3")
    void theSmallerWeightNeedsNoBranch(@ForAll Random random) {
        long one = random.nextLong() >> 2;
        long other = random.nextLong() >> 2 + random.nextInt(60);
        assertThat(Weights.min(one, other)).isEqualTo(Math.min(one, other));
    }
}
