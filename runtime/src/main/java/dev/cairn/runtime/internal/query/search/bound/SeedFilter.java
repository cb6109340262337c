package dev.cairn.runtime.internal.query.search.bound;

import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;

/**
 * Keeps all the seeds of one end, each with a lower bound on the paths over it, and hands out those whose bound is
 * below a limit. So a wider limit gets back seeds that a narrower one dropped. It keeps its arrays between queries.
 */
final class SeedFilter {
    private final Seeds all = new Seeds();
    private long[] bounds = new long[16];

    /** Returns the least of the bounds. */
    long fill(Seeds seeds, LandmarkBounds toOtherEnd) {
        if (bounds.length < seeds.size()) bounds = new long[2 * seeds.size()];
        all.reset(seeds.origin());
        long least = Metric.INFINITE;
        for (int seed = 0; seed < seeds.size(); seed++) {
            all.copy(seeds, seed);
            bounds[seed] = seeds.weight(seed) + toOtherEnd.from(seeds.node(seed), seeds.place(seed));
            least = Weights.min(least, bounds[seed]);
        }
        return least;
    }

    void sift(long limit, Seeds into) {
        into.reset(all.origin());
        for (int seed = 0; seed < all.size(); seed++) {
            if (bounds[seed] < limit) into.copy(all, seed);
        }
    }
}
