package dev.cairn.builder.internal.input.map;

import dev.cairn.builder.internal.work.Memory;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.graph.Plane;
import dev.cairn.runtime.internal.map.grid.Metric;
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

    private final LongArrayList nodes = new LongArrayList();
    private final Long2LongOpenHashMap points = new Long2LongOpenHashMap();

    /** Whole numbers of one unit, a power of ten. A finer weight makes the unit finer for all, so none is rounded. */
    private final LongArrayList weights = new LongArrayList();

    private int decimals;
    private BigDecimal heaviest = BigDecimal.ZERO;

    /** Throws as {@link Metric#decimalsFor} does, and then nothing has changed. */
    public void add(long tail, long head, BigDecimal weight) {
        int finer = Metric.decimalsFor(weight, decimals, heaviest.max(weight));
        if (finer > decimals) {
            long factor = Metric.unitsPerLength(finer - decimals);
            weights.replaceAll((long units) -> units == Arcs.CLOSED ? units : units * factor);
        }
        decimals = finer;
        heaviest = heaviest.max(weight);
        add(tail, head, weight.movePointRight(decimals).longValueExact());
    }

    /** Adds an arc whose weight is in the unit so far, or is {@link Arcs#CLOSED}. */
    public void add(long tail, long head, long units) {
        weights.add(units);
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
                weights.toLongArray(),
                decimals,
                points.isEmpty() ? null : LongStream.of(ids).map(points::get).toArray());
    }

    private static int[] places(LongArrayList ends, long[] ids) {
        boolean consecutive = ids[ids.length - 1] - ids[0] == ids.length - 1;
        return ends.longStream()
                .mapToInt(id -> consecutive ? (int) (id - ids[0]) : Arrays.binarySearch(ids, id))
                .toArray();
    }
}
