package dev.cairn.runtime.internal.query.search.label;

import dev.cairn.runtime.internal.collect.Weights;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/**
 * The search space of an end with many seeds, as the union of their labels with each hub once. The seeds share most of
 * their hubs, and a matrix would pay for each pair of repeats. It takes 8 bytes a node.
 */
public final class MergedLabels implements SearchSpace {
    private final Labels labels;
    private final long[] lightest;
    private final IntArrayList hubs = new IntArrayList();

    public MergedLabels(Labels labels, int nodes) {
        this.labels = labels;
        lightest = new long[nodes];
        Arrays.fill(lightest, Metric.INFINITE);
    }

    @Override
    public void explore(Seeds seeds, Visitor visitor) {
        while (!hubs.isEmpty()) lightest[hubs.popInt()] = Metric.INFINITE;
        for (int seed = 0; seed < seeds.size(); seed++) {
            offer(seeds.node(seed), seeds.weight(seed));
            for (int left = labels.runs(seeds.node(seed), seeds.heading(seed)); left != 0; left &= left - 1)
                merge(seeds.node(seed), Integer.numberOfTrailingZeros(left), seeds.weight(seed));
        }
        for (int i = 0; i < hubs.size(); i++) visitor.visit(hubs.getInt(i), lightest[hubs.getInt(i)]);
    }

    private void merge(int node, int run, long leg) {
        for (int entry = labels.first(node, run), end = labels.first(node, run + 1); entry < end; entry++) {
            long record = labels.record(entry);
            offer(labels.hub(record), leg + labels.weight(record));
        }
    }

    private void offer(int hub, long weight) {
        if (lightest[hub] == Metric.INFINITE) hubs.pushInt(hub);
        lightest[hub] = Weights.min(lightest[hub], weight);
    }
}
