package dev.cairn.runtime.internal.map.road;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** Finds what a user means by the road between two OpenStreetMap nodes. A <em>segment</em> is a position in the times. */
public final class Stretches {
    private static final double FASTEST = 1000;
    private static final double MILLIS_PER_METRE_AT_ONE_KMH = 3600;

    private final LongFunction<IntStream> pointsOfId;
    private final IntUnaryOperator roadAt;
    private final IntPredicate wasOpen;

    /** The last tells the segments that the build could travel. */
    public Stretches(LongFunction<IntStream> pointsOfId, IntUnaryOperator roadAt, IntPredicate wasOpen) {
        this.pointsOfId = pointsOfId;
        this.roadAt = roadAt;
        this.wasOpen = wasOpen;
    }

    /** The segments from one point of a road to another. */
    public static IntStream segments(int from, int to) {
        return IntStream.range(Math.min(from, to), Math.max(from, to)).map(point -> 2 * point + (from < to ? 0 : 1));
    }

    /** 0 stands for a closed segment, so an open one takes 1 at least. */
    public static int millis(double metres, double kmh) {
        return kmh == 0
                ? 0
                : (int) Math.max(
                        1, Math.min(Integer.MAX_VALUE, Math.round(metres * MILLIS_PER_METRE_AT_ONE_KMH / kmh)));
    }

    public static void requireSpeed(double kmh) {
        if (!(kmh >= 0 && kmh <= FASTEST))
            throw new IllegalArgumentException("a speed must be from 0 to 1000 km/h, not " + kmh);
    }

    /**
     * The segments between two nodes of one road. The same two may also end a crescent, or the long way round a loop,
     * so only the ways with the fewest count.
     *
     * @throws IllegalArgumentException if there are none
     */
    public int[] between(long from, long to) {
        List<int[]> ways = pointsOfId
                .apply(from)
                .boxed()
                .flatMap(first -> pointsOfId
                        .apply(to)
                        .filter(last -> last != first && roadAt.applyAsInt(first) == roadAt.applyAsInt(last))
                        .mapToObj(last -> segments(first, last).toArray()))
                .filter(way -> IntStream.of(way).allMatch(wasOpen))
                .toList();
        int fewest = ways.stream()
                .mapToInt(way -> way.length)
                .min()
                .orElseThrow(() -> new IllegalArgumentException("the index never had a road from node " + from
                        + " to node " + to + " with no junction between"));
        return ways.stream()
                .filter(way -> way.length == fewest)
                .flatMapToInt(IntStream::of)
                .toArray();
    }
}
