package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.road.EdgeMetres;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import java.util.Arrays;

/**
 * The weights between any one end and each of many that stay the same. One upward search from each of the many fills
 * the {@link Buckets}, and one from the other end scans them. It belongs to one router.
 */
public final class OneToMany {
    /** With these two it takes about 25 MB at most. */
    private static final int MOST_ENDS = 2048;

    private static final int MOST_ENTRIES = 1 << 19;

    private final Nodes nodes;
    private final SearchSpace ofOne;
    private final SearchSpace ofMany;
    private final Buckets buckets;

    private final SearchSpace.Visitor filling;
    private final SearchSpace.Visitor scanning;
    private long[] weights = {};
    private double[] metres = {};
    private int size;

    /** Where the two spaces {@linkplain SearchSpace#metres tell their metres}, so does it. */
    public OneToMany(Nodes nodes, SearchSpace ofOne, SearchSpace ofMany) {
        this.nodes = nodes;
        this.ofOne = ofOne;
        this.ofMany = ofMany;
        boolean measures = ofOne.tellsMetres() && ofMany.tellsMetres();
        buckets = new Buckets(measures);
        filling = (node, weight) -> buckets.add(node, size, weight, ofMany.metres());
        scanning = measures
                ? (node, weight) -> buckets.scan(node, weight, ofOne.metres(), weights, metres)
                : (node, weight) -> buckets.scan(node, weight, weights);
    }

    public void clear() {
        buckets.clear();
        size = 0;
    }

    public int size() {
        return size;
    }

    public boolean isFull() {
        return size == MOST_ENDS || buckets.size() >= MOST_ENTRIES;
    }

    /** Adds one of the many. */
    public void add(Seeds end) {
        explore(ofMany, end, filling);
        size++;
    }

    /** Call it between the last {@link #add} and the first {@link #search}. */
    public void seal() {
        buckets.sort();
        if (weights.length >= size) return;
        weights = new long[size];
        metres = new double[size];
        Arrays.fill(metres, EdgeMetres.UNKNOWN);
    }

    public void search(Seeds end) {
        Arrays.fill(weights, 0, size, Metric.INFINITE);
        explore(ofOne, end, scanning);
    }

    /** What the last search found for one of the many, or {@link Metric#INFINITE}. */
    public long weight(int i) {
        return weights[i];
    }

    double metres(int i) {
        return metres[i];
    }

    private void explore(SearchSpace space, Seeds seeds, SearchSpace.Visitor visitor) {
        if (seeds.size() == 0) return;
        seeds.resolve(nodes);
        space.explore(seeds, visitor);
    }
}
