package dev.cairn.builder.internal.output.label;

import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.Levels;
import dev.cairn.builder.internal.hierarchy.graph.PerSide;
import dev.cairn.builder.internal.hierarchy.turns.PathTurns;
import dev.cairn.builder.internal.output.unpack.Departures;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.PerThread;
import dev.cairn.builder.internal.work.Workers;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Derives hierarchical hub labels from a hierarchy, from the top down, until they fill a budget of bytes. Nodes take
 * their turns by the size of their subtrees, since a label saves the sweeps of all nodes below it. So every ancestor of a
 * labelled node has a label. While they are worked out the labels take 16 bytes an entry, half of them on the heap.
 */
public final class HubLabels implements AutoCloseable {
    /** Threads share a batch of nodes, and what it makes beyond the budget is wasted. */
    private static final int LEAST_BATCH = 64;

    private final Hierarchy hierarchy;
    private final Workers workers;
    private final PerSide<LabelSide> sides;
    private final LabelSections sections;

    /** The nodes in the order in which they get labels. */
    private final int[] queue;

    private LabelExtent extent = LabelExtent.NONE;
    private long heaviestAccess;

    /** Without {@code turns}, the labels keep lengths alone. With {@code departures}, they are split by direction. */
    public HubLabels(
            Hierarchy hierarchy,
            @Nullable PerSide<PathTurns> turns,
            @Nullable PerSide<Departures> departures,
            Workers workers) {
        this.hierarchy = hierarchy;
        this.workers = workers.withRoomFor(LabelMaker.BYTES_PER_NODE
                * hierarchy.nodes()
                * hierarchy.sides().size());
        sides = PerSide.of(
                hierarchy.base(),
                side -> new LabelSide(
                        hierarchy.edges(side),
                        turns == null ? PathTurns.none(hierarchy.edges(side).arcs()) : turns.get(side),
                        departures == null ? null : departures.get(side),
                        new LabelTable(hierarchy.nodes())));
        sections = new LabelSections(hierarchy, sides, turns != null);
        queue = largestFirst(hierarchy.order().subtreeSizes());
    }

    /** The nodes by the sizes of their subtrees, by a counting sort. Of equal ones the higher comes first. */
    private static int[] largestFirst(int[] sizes) {
        int[] ends = new int[sizes.length + 2];
        for (int size : sizes) ends[size]++;
        for (int size = sizes.length; size > 0; size--) ends[size] += ends[size + 1];
        int[] nodes = new int[sizes.length];
        for (int node = 0; node < sizes.length; node++) nodes[--ends[sizes[node]]] = node;
        return nodes;
    }

    /** Makes as many labels as fit in so many bytes of a file. */
    public void make(long budget) {
        PerThread<List<LabelMaker>> makers = workers.perThread(() -> hierarchy.sides().stream()
                .map(side ->
                        new LabelMaker(sides.get(side), sides.opposite(side).table()))
                .toList());
        List<LabelSide> distinct = hierarchy.sides().stream().map(sides::get).toList();
        workers.progress().begin("labelling", hierarchy.nodes());
        for (boolean fits = true; fits && !areComplete(); ) {
            int[] batch = Arrays.copyOfRange(queue, count(), count() + batchSize(budget));
            @Nullable LabelExtent[] extents = new LabelExtent[batch.length];
            new Levels(hierarchy, batch, workers)
                    .topDown(makers, (own, node) -> own.forEach(maker -> maker.make(node)));
            workers.forEach(batch.length, i -> extents[i] = LabelExtent.of(batch[i], distinct));
            for (int i = 0; fits && i < batch.length; i++) fits = admit(extents[i], budget);
            workers.progress().reach((double) sections.bytes(extent) / budget);
        }
        heaviestAccess = sections.heaviestAccess(labelled());
    }

    /** Half as many as would fill the budget at the mean size so far. Labels grow on the way down, so it also at most doubles their number. */
    private int batchSize(long budget) {
        long spent = sections.bytes(extent);
        double fitting = (double) (budget - spent) / spent * count();
        return (int) Math.min(queue.length - count(), Math.max(LEAST_BATCH, Math.min(count(), fitting / 2)));
    }

    private boolean admit(@Nullable LabelExtent label, long budget) {
        if (label == null) return false;
        LabelExtent larger = extent.plus(label);
        if (larger.entries() > Integer.MAX_VALUE || sections.bytes(larger) > budget) return false;
        extent = larger;
        return true;
    }

    public int count() {
        return extent.labels();
    }

    /** Whether every node has a label. */
    public boolean areComplete() {
        return count() == hierarchy.nodes();
    }

    /** Whether a query can sweep up to the labels of some nodes, and add their weights to the way there. */
    public boolean canBeSweptTo() {
        return heaviestAccess >>> LabelTable.WEIGHT_BITS == 0;
    }

    private int[] labelled() {
        return IntStream.of(queue).limit(count()).sorted().toArray();
    }

    /** The edges' heads must be in the file too. */
    public void write(IndexWriter file) throws IOException {
        sections.write(labelled(), extent, heaviestAccess, file);
    }

    LabelSide up() {
        return sides.up();
    }

    @Override
    public void close() {
        sides.up().table().close();
        sides.down().table().close();
    }
}
