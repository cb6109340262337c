package dev.cairn.runtime.internal.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.runtime.internal.file.format.HandMadeFile;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import dev.cairn.runtime.internal.verify.Structure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.agrona.collections.IntArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A hierarchy made by hand. Contracting node 0 added the shortcut from 1 to 2, and node 3 stands alone.
 *
 * <pre>
 *  1 --4-- 0 --5-- 2     3
 * </pre>
 */
class QueryTest {
    @TempDir
    Path folder;

    private static HandMadeFile hierarchy() {
        return new HandMadeFile()
                .with(Parameter.PLACES, 4)
                .with(Parameter.NODES, 4)
                .with(Parameter.STRAIGHT_WEIGHT, 1)
                .with(Parameter.COST_DIVISOR, 1)
                .with(Section.PLACE_NODES, 0, 1, 2, 3)
                .with(Section.NODE_PLACES, 0, 1, 2, 3)
                .with(Section.COMPONENTS, 0, 0, 0, 1)
                .withBothSides(Section.UP_OFFSETS, 0, 2, 3, 3, 3)
                .withBothSides(Section.UP_EDGES, 4 << 3 | 1, 5 << 3 | 2, 9 << 3 | 2)
                .withBothSides(Section.UP_MIDPOINTS, 0, 0, 1);
    }

    private static HandMadeFile withTree() {
        return hierarchy()
                .with(Parameter.TREE_HEIGHT, 3)
                .with(Section.TREE_PARENTS, 1, 1, 0, 0)
                .with(Section.TREE_DEPTHS, 2, 1, 0, 0)
                .withBothSides(Section.UP_EDGES, 4 << 2 | 1, 5 << 2, 9 << 2)
                .withBothSides(Section.UP_HEADS, 1, 2, 2);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "FORWARD")
    void everySearchUnpacksTheShortcut(Strategy strategy) throws IOException {
        for (HandMadeFile made : List.of(hierarchy(), withTree())) {
            try (IndexFile file = made.open(folder)) {
                Structure.verify(file);
                Query query = new Query(new Stages(file), strategy, new IntArrayList());
                PathBuffer path = new PathBuffer();
                assertThat(query.path(2, 1, Headings.FREE, path)).isEqualTo(9);
                assertThat(IntStream.range(0, path.size()).map(path::get)).containsExactly(2, 0, 1);
                assertThat(query.weight(1, 3)).isEqualTo(Metric.INFINITE);
            }
        }
    }

    @Test
    void aMatrixHasInfinityForWhatIsOutsideOrApart() throws IOException {
        try (IndexFile file = withTree().open(folder)) {
            double[] lengths = new double[4];
            new Query(new Stages(file), Strategy.AUTO, new IntArrayList())
                    .lengths(new int[] {1}, new int[] {2, 0, 3, -1}, lengths);

            assertThat(lengths).containsExactly(9, 4, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
    }

    @Test
    void aSearchNeedsItsSections() throws IOException {
        try (IndexFile file = hierarchy().open(folder)) {
            assertThat(Stream.of(Strategy.values()).filter(new Stages(file)::allows))
                    .containsExactly(Strategy.AUTO, Strategy.DIJKSTRA, Strategy.ASTAR, Strategy.MARKED);
        }
    }

    @Test
    void verifyingFindsWhatAQueryWouldTripOver() {
        Map.of(
                        "element 2 of up_offsets",
                        hierarchy().with(Section.UP_OFFSETS, 0, 2, 1, 3, 3),
                        "element 2 of up_midpoints",
                        hierarchy().with(Section.UP_MIDPOINTS, 0, 0, 2),
                        "element 0 of tree_depths",
                        withTree().with(Section.TREE_DEPTHS, 1, 1, 0, 0),
                        "element 0 of node_places",
                        hierarchy().with(Section.NODE_PLACES, 1, 1, 2, 3))
                .forEach((message, made) -> assertThatThrownBy(() -> {
                            try (IndexFile file = made.open(folder)) {
                                Structure.verify(file);
                            }
                        })
                        .hasMessageContaining(message));
    }
}
