package dev.cairn.runtime.internal.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BucketQueueTest {
    @Property(tries = 100, seed = "56")
    void handsOutEachValueInItsBucketAndThoseInOrder(@ForAll Random random) {
        BucketQueue queue = new BucketQueue();
        queue.clear(1 + random.nextInt(100));
        long spread = 1L << random.nextInt(40);
        List<Long> keys = new ArrayList<>(List.of(random.nextLong(spread)));
        Set<Integer> waiting = new HashSet<>(Set.of(0));
        queue.push(keys.get(0), 0);
        while (queue.advance()) {
            assertThat(waiting).allMatch(value -> keys.get(value) >= queue.floor());
            for (int i = 0, count = queue.drain(); i < count; i++) {
                assertThat(waiting.remove(queue.drained(i))).isTrue();
                assertThat(keys.get(queue.drained(i))).isLessThan(queue.ceiling());
                for (int more = 0; more < 2 && keys.size() < 200; more++) {
                    waiting.add(keys.size());
                    keys.add(queue.floor() + random.nextLong(spread));
                    queue.push(keys.get(keys.size() - 1), keys.size() - 1);
                }
            }
        }
        assertThat(waiting).isEmpty();
    }
}
