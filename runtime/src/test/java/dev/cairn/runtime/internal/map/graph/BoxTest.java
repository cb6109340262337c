package dev.cairn.runtime.internal.map.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BoxTest {
    @Property(tries = 1000, seed = "1")
    void aUnionHoldsJustThePointsBetweenItsCorners(@ForAll Random random) {
        int[] x = random.ints(3, 0, 4).map(i -> i * Box.MAX / 3).toArray();
        int[] y = random.ints(3, 0, 4).map(i -> i * Box.MAX / 3).toArray();
        long[] points = IntStream.range(0, 3)
                .mapToLong(i -> Box.around(Box.point(x[i], y[i])))
                .toArray();
        assertThat(Box.contains(Box.union(Box.union(Box.EMPTY, points[0]), points[1]), points[2]))
                .isEqualTo(isBetween(x) && isBetween(y));
        assertThat(Box.contains(Box.EMPTY, points[2])).isFalse();
    }

    private static boolean isBetween(int[] values) {
        return Math.min(values[0], values[1]) <= values[2] && values[2] <= Math.max(values[0], values[1]);
    }
}
