package dev.cairn.runtime.internal.query.search.label;

import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.sweep.Ascent;
import dev.cairn.runtime.internal.query.search.sweep.EliminationTreeSearch;
import java.util.Arrays;

/**
 * The nodes whose labels one end of a {@link LabelScan} reads: the first labelled node on each way up. Those are
 * its seeds that have labels, and then the nodes at which the sweep from its other seeds stopped. It keeps its arrays between queries.
 */
final class AccessNodes {
    private final Labels labels;
    private int size;
    private int lowestHub;
    private int[] hubs = new int[16];
    private long[] weights = new long[16];
    private int[] headings = new int[16];

    /** A seed, or the complement of a visit of the sweep. */
    private int[] ways = new int[16];

    AccessNodes(Labels labels) {
        this.labels = labels;
    }

    /** Begins anew with the seeds that have labels, and returns whether any has none. */
    boolean takeLabelled(Seeds seeds) {
        size = 0;
        lowestHub = Integer.MAX_VALUE;
        for (int seed = 0; seed < seeds.size(); seed++) {
            if (labels.labelled().contains(seeds.node(seed)))
                add(seeds.node(seed), seeds.weight(seed), seeds.heading(seed), seed);
        }
        return size < seeds.size();
    }

    /** Adds the access nodes of a sweep that has just run, but for those from which no path can be short enough. */
    void takeReached(EliminationTreeSearch below, Side side) {
        Ascent ascent = below.ascent(side);
        for (int i = 0; i < ascent.accessNodes(); i++) {
            int visit = ascent.accessVisit(i);
            if (below.mayLeadOn(side, ascent.node(visit), ascent.weight(visit)))
                add(ascent.node(visit), ascent.weight(visit), Seeds.ANY_HEADING, ~visit);
        }
    }

    private void add(int node, long weight, int heading, int way) {
        if (size == hubs.length) grow();
        int hub = labels.labelled().hub(node);
        lowestHub = Math.min(lowestHub, hub);
        hubs[size] = hub;
        weights[size] = weight;
        headings[size] = heading;
        ways[size++] = way;
    }

    private void grow() {
        hubs = Arrays.copyOf(hubs, 2 * size);
        weights = Arrays.copyOf(weights, 2 * size);
        headings = Arrays.copyOf(headings, 2 * size);
        ways = Arrays.copyOf(ways, 2 * size);
    }

    int size() {
        return size;
    }

    int lowestHub() {
        return lowestHub;
    }

    /** An access node's number as a hub. */
    int hub(int access) {
        return hubs[access];
    }

    /** The weight of the way from the end to it. */
    long weight(int access) {
        return weights[access];
    }

    /** The {@linkplain Seeds#heading heading} with which that way arrives. */
    int heading(int access) {
        return headings[access];
    }

    boolean isSeed(int access) {
        return ways[access] >= 0;
    }

    int seed(int access) {
        return ways[access];
    }

    int visit(int access) {
        return ~ways[access];
    }
}
