package dev.cairn.runtime.internal.query.reach;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PlaceBatchTest {
    /** Shifting by random amounts crowds most weights into a few digits. */
    @Property(tries = 100, seed = "57")
    void sortsAnyWeightsWithTheirPlaces(@ForAll Random random) {
        int shifts = 1 + random.nextInt(60);
        long[] weights = LongStream.generate(() -> random.nextLong() >>> 3 + random.nextInt(shifts))
                .limit(random.nextInt(600))
                .toArray();
        PlaceBatch batch = new PlaceBatch();
        for (int place = 0; place < weights.length; place++) batch.add(place, weights[place], place + 1);
        batch.sort();
        assertThat(IntStream.range(0, batch.size()).mapToLong(batch::weight).toArray())
                .isEqualTo(LongStream.of(weights).sorted().toArray());
        assertThat(IntStream.range(0, batch.size()))
                .allMatch(i -> weights[batch.place(i)] == batch.weight(i) && batch.via(i) == batch.place(i) + 1);
    }
}
