package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import dev.cairn.runtime.internal.query.unpack.DirectPath;
import java.util.Arrays;

/**
 * A matrix of lengths by the bucket algorithm of Knopp and others: one upward search from each target fills the
 * {@link Buckets}, and one from each source scans them. Targets go in blocks, which bounds the memory to about 25 MB.
 */
public final class ManyToMany {
    private static final int MOST_TARGETS = 2048;
    private static final int MOST_ENTRIES = 1 << 19;

    private final Places places;
    private final Nodes nodes;
    private final Connector connector;
    private final DirectPath direct;
    private final SearchSpace forward;
    private final SearchSpace backward;
    private final Seeds seeds = new Seeds();
    private final Buckets buckets = new Buckets();
    private final long[] row = new long[MOST_TARGETS];
    private int blockSize;
    private final SearchSpace.Visitor filling = (node, weight) -> buckets.add(node, blockSize, weight);
    private final SearchSpace.Visitor scanning = (node, weight) -> buckets.scan(node, weight, row);

    public ManyToMany(Places places, Nodes nodes, Connector connector, SearchSpace forward, SearchSpace backward) {
        this.places = places;
        this.nodes = nodes;
        this.connector = connector;
        direct = new DirectPath(places, connector);
        this.forward = forward;
        this.backward = backward;
    }

    /** Writes the lengths source by source. Places may be blocked or outside. */
    public void lengths(int[] sources, int[] targets, double[] into) {

        for (int first = 0; first < targets.length; first += blockSize) {
            buckets.clear();
            int most = Math.min(MOST_TARGETS, targets.length - first);
            for (blockSize = 0; blockSize < most && buckets.size() < MOST_ENTRIES; blockSize++) {
                explore(backward, targets[first + blockSize], filling);
            }
            buckets.sort();
            for (int i = 0; i < sources.length; i++) {
                Arrays.fill(row, 0, blockSize, Metric.INFINITE);
                explore(forward, sources[i], scanning);
                for (int j = 0; j < blockSize; j++) {
                    into[i * targets.length + first + j] =
                            places.metric().length(orDirect(row[j], sources[i], targets[first + j]));
                }
            }
        }
    }

    private void explore(SearchSpace space, int place, SearchSpace.Visitor visitor) {
        if (!isOpen(place)) return;
        connector.connect(place, seeds);
        seeds.resolve(nodes);
        space.explore(seeds, visitor);
    }

    private long orDirect(long weight, int from, int to) {
        return places.isGrid() && isOpen(from) && isOpen(to) ? Math.min(weight, direct.find(from, to)) : weight;
    }

    private boolean isOpen(int place) {
        return places.contains(place) && places.isOpen(place);
    }
}
