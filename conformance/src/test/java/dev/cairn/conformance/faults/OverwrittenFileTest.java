package dev.cairn.conformance.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.builder.Graph;
import dev.cairn.builder.IndexBuilder;
import dev.cairn.builder.IndexKind;
import dev.cairn.conformance.oracle.Scratch;
import dev.cairn.runtime.Route;
import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Router;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An open file that is written to in place. */
class OverwrittenFileTest {
    /** Both files have one length and end in the same bytes, since only their weights differ. */
    @Test
    void everyReadNoticesAnotherIndexOfTheSameShape() throws IOException {
        Path file = chain(5);
        byte[] before = Files.readAllBytes(file);
        byte[] other = Files.readAllBytes(chain(6));
        assertThat(other).hasSameSizeAs(before).endsWith(Arrays.copyOfRange(before, before.length - 8, before.length));
        try (RouteIndex index = RouteIndex.open(file)) {
            Router router = index.router();
            int from = index.node(10);
            int to = index.node(30);
            assertThat(router.distance(from, to)).isEqualTo(12);

            Files.write(file, other, StandardOpenOption.WRITE);
            List<Runnable> reads = List.of(
                    () -> router.distance(from, to),
                    () -> router.route(from, to, new Route()),
                    () -> router.distances(from, new int[] {to}, new double[1]),
                    () -> index.status(from),
                    () -> index.node(10),
                    () -> index.id(from),
                    index::info);
            for (Runnable read : reads) assertThatThrownBy(read::run).hasMessageContaining("changed while it was open");

            // A router may have kept something from the other file, so the old bytes do not bring it back.
            Files.write(file, before, StandardOpenOption.WRITE);
            assertThatThrownBy(() -> router.distance(from, to)).isInstanceOf(IllegalStateException.class);
        }
    }

    private static Path chain(int weight) throws IOException {
        return Scratch.write(
                IndexBuilder.fromGraph(new Graph().addArc(10, 20, weight).addArc(20, 30, 7))
                        .kind(IndexKind.CCH));
    }
}
