package dev.cairn.runtime.internal.query.search.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.runtime.internal.file.format.HandMadeFile;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.map.graph.LabelledNodes;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.query.connect.Seeds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeedQueueTest {
    /** Few seeds are sorted by insertion, and many by their digits. */
    @ParameterizedTest
    @ValueSource(ints = {1, 24, 25, 500})
    void handsOutSeedsInTheOrderOfTheirNodes(int count, @TempDir Path folder) throws IOException {
        long[] numbers = new Random(count).longs(count, 0, Integer.MAX_VALUE).toArray();
        try (IndexFile file = new HandMadeFile()
                .with(Parameter.PLACES, count)
                .with(Parameter.NODES, count)
                .with(Parameter.STRAIGHT_WEIGHT, 1)
                .with(Parameter.COST_DIVISOR, 1)
                .with(Section.PLACE_NODES, numbers)
                .with(Section.NODE_PLACES, numbers)
                .with(Section.COMPONENTS, numbers)
                .open(folder)) {
            Seeds seeds = new Seeds();
            for (int place = 0; place < count; place++) seeds.add(place, 0, Freespace.DIAGONAL_FIRST);
            seeds.resolve(new Nodes(file, new Places(file)));
            SeedQueue queue = new SeedQueue();
            queue.fill(seeds, LabelledNodes.NONE);
            assertThat(IntStream.range(0, count)
                            .mapToLong(i -> numbers[queue.take()])
                            .toArray())
                    .isEqualTo(LongStream.of(numbers).sorted().toArray());
            assertThat(queue.node()).isEqualTo(EliminationTree.ABOVE_ROOT);
        }
    }
}
