package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.road.EdgeMetres;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import java.util.Arrays;

/**
 * Fills a {@link Matrix} by the bucket algorithm of Knopp and others: one upward search from each target fills the
 * {@link Buckets}, and one from each source scans them. Targets go in blocks, which bounds the memory to about 25 MB.
 */
public final class ManyToMany {
    private static final int MOST_TARGETS = 2048;
    private static final int MOST_ENTRIES = 1 << 19;

    private final Nodes nodes;
    private final SearchSpace forward;
    private final SearchSpace backward;
    private final Buckets buckets;
    private final long[] weights = new long[MOST_TARGETS];
    private final double[] metres = new double[MOST_TARGETS];
    private final SearchSpace.Visitor filling;
    private final SearchSpace.Visitor scanning;
    private int blockSize;

    /** Where the two spaces {@linkplain SearchSpace#metres tell their metres}, so does the matrix. */
    public ManyToMany(Nodes nodes, SearchSpace forward, SearchSpace backward) {
        this.nodes = nodes;
        this.forward = forward;
        this.backward = backward;
        boolean measures = forward.tellsMetres() && backward.tellsMetres();
        buckets = new Buckets(measures);
        filling = (node, weight) -> buckets.add(node, blockSize, weight, backward.metres());
        scanning = measures
                ? (node, weight) -> buckets.scan(node, weight, forward.metres(), weights, metres)
                : (node, weight) -> buckets.scan(node, weight, weights);
        Arrays.fill(metres, EdgeMetres.UNKNOWN);
    }

    public void fill(Matrix matrix) {
        for (int first = 0; first < matrix.targets(); first += blockSize) {
            buckets.clear();
            int most = Math.min(MOST_TARGETS, matrix.targets() - first);
            for (blockSize = 0; blockSize < most && buckets.size() < MOST_ENTRIES; blockSize++)
                explore(backward, matrix.target(first + blockSize), filling);
            buckets.sort();
            for (int source = 0; source < matrix.sources(); source++) {
                Arrays.fill(weights, 0, blockSize, Metric.INFINITE);
                explore(forward, matrix.source(source), scanning);
                for (int i = 0; i < blockSize; i++) matrix.set(source, first + i, weights[i], metres[i]);
            }
        }
    }

    private void explore(SearchSpace space, Seeds seeds, SearchSpace.Visitor visitor) {
        if (seeds.size() == 0) return;
        seeds.resolve(nodes);
        space.explore(seeds, visitor);
    }
}
