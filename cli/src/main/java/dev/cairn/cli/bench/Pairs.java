package dev.cairn.cli.bench;

import dev.cairn.runtime.RouteIndex;
import dev.cairn.runtime.Status;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The queries of a benchmark, in an order that is random but the same in every run. */
public final class Pairs {
    private static final int DRAWN = 10_000;
    private static final long SEED = 1;
    /** Ends the search for open cells on a map that has next to none. */
    private static final long MOST_DRAWS = 20_000_000;

    private final int[] ends;

    private Pairs(int[] ends) {
        this.ends = ends;
    }

    /**
     * Takes the start and the end of each pair in turn. A scenario file is sorted by length, so without
     * a shuffle a run that stops part of the way through would favour short routes.
     */
    public static Pairs shuffled(IntStream startsAndEnds) {
        int[] ends = startsAndEnds.toArray();
        Random random = new Random(SEED);
        for (int pair = ends.length / 2 - 1; pair > 0; pair--) {
            int other = random.nextInt(pair + 1);
            swap(ends, 2 * pair, 2 * other);
            swap(ends, 2 * pair + 1, 2 * other + 1);
        }
        return new Pairs(ends);
    }

    /** Draws open places uniformly. There are fewer pairs, or none, if hardly any place is open. */
    public static Pairs random(RouteIndex index) {
        return new Pairs(new SplittableRandom(SEED)
                .ints(MOST_DRAWS, 0, placeCount(index))
                .filter(place -> index.status(place) == Status.OK)
                .limit(2 * DRAWN)
                .toArray());
    }

    /** Nodes run from 0 without gaps, whatever their ids, so the first that is outside is their count. */
    private static int placeCount(RouteIndex index) {
        int last = 0;
        for (int bit = 1 << 30; bit > 0; bit >>= 1) {
            if (index.status(last | bit) != Status.OUTSIDE) last |= bit;
        }
        return last + 1;
    }

    private static void swap(int[] values, int i, int j) {
        int value = values[i];
        values[i] = values[j];
        values[j] = value;
    }

    public int size() {
        return ends.length / 2;
    }

    int from(int pair) {
        return ends[2 * pair];
    }

    int to(int pair) {
        return ends[2 * pair + 1];
    }
}
