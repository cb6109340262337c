package dev.cairn.builder.internal.input.osm.network;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Memory;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoadSizesTest {
    @Test
    void roadsThatCannotFitAreRefusedWithWhatTheyNeed(@TempDir Path folder) throws IOException {
        try (IndexWriter file = new IndexWriter(folder.resolve("world.cairn"), notice -> {})) {
            assertThatThrownBy(() -> RoadSizes.requireForBuilding(2_000_000_000, 1, 0, 1, "world.pbf", file))
                    .hasMessageMatching(
                            "world.pbf: too little memory for its 2,000,000,000 roads: at least \\d{6} MB are needed.*");
        }
    }

    @Test
    void soIsMoreThanTheMachineHasOffTheHeap() {
        assertThatThrownBy(() -> Memory.requireOfMachine(1L << 50, "world.pbf", "its roads"))
                .hasMessageContaining("at least 1073741824 MB are needed, and the machine has");
    }
}
