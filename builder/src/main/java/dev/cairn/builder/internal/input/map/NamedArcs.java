package dev.cairn.builder.internal.input.map;

import dev.cairn.builder.internal.work.Memory;
import dev.cairn.runtime.internal.map.graph.Plane;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.LongStream;

/** Collects an {@link InputGraph}, whose nodes get their numbers once all ids are known. */
public final class NamedArcs {
    public static final int BYTES_PER_ARC = 60;

    private final LongArrayList tails = new LongArrayList();
    private final LongArrayList heads = new LongArrayList();
    private final ExactWeights weights = new ExactWeights(new long[0], 0);
    private final LongArrayList nodes = new LongArrayList();
    private final Long2LongOpenHashMap points = new Long2LongOpenHashMap();

    /** Throws as {@link ExactWeights#toUnits} does. */
    public void add(long tail, long head, BigDecimal weight) {
        weights.add(weight);
        tails.add(tail);
        heads.add(head);
    }

    /** Adds an arc that no path may take until it gets a weight. */
    public void addClosed(long tail, long head) {
        weights.addClosed();
        tails.add(tail);
        heads.add(head);
    }

    /** Adds the arc on the line that was read last. */
    public void add(long tail, long head, BigDecimal weight, Lines lines) throws BadInput {
        if (size() == InputGraph.MAX_ARCS)
            throw lines.error("a graph may have " + InputGraph.MAX_ARCS + " arcs at most");
        if (size() % (1 << 16) == 0) Memory.require((long) BYTES_PER_ARC * size(), lines.where(), "this graph");
        try {
            add(tail, head, weight);
        } catch (IllegalArgumentException e) {
            throw lines.error(String.valueOf(e.getMessage()));
        }
    }

    public void addNode(long id) {
        nodes.add(id);
    }

    /** Returns false if the node had other coordinates already. */
    public boolean locate(long id, int x, int y) {
        addNode(id);
        long point = Plane.point(x, y);
        boolean agrees = points.getOrDefault(id, point) == point;
        points.put(id, point);
        return agrees;
    }

    public boolean isLocated() {
        return !points.isEmpty();
    }

    public int size() {
        return tails.size();
    }

    /** Faults are blamed on {@code origin}. */
    public InputGraph toGraph(Object origin) throws BadInput {
        LongOpenHashSet named = new LongOpenHashSet(nodes);
        named.addAll(tails);
        named.addAll(heads);
        long[] ids = named.longStream().sorted().toArray();
        if (ids.length == 0) throw new BadInput(origin, "there are no nodes");
        OptionalLong lost = LongStream.of(ids)
                .filter(id -> !points.isEmpty() && !points.containsKey(id))
                .findFirst();
        if (lost.isPresent())
            throw new BadInput(origin, "node " + lost.getAsLong() + " has no coordinates, but others have");
        return new InputGraph(
                ids,
                places(tails, ids),
                places(heads, ids),
                weights.toArray(),
                weights.decimals(),
                points.isEmpty() ? null : LongStream.of(ids).map(points::get).toArray());
    }

    private static int[] places(LongArrayList ends, long[] ids) {
        boolean consecutive = ids[ids.length - 1] - ids[0] == ids.length - 1;
        return ends.longStream()
                .mapToInt(id -> consecutive ? (int) (id - ids[0]) : Arrays.binarySearch(ids, id))
                .toArray();
    }
}
