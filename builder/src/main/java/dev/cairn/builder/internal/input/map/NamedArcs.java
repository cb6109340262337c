package dev.cairn.builder.internal.input.map;

import dev.cairn.builder.internal.work.Memory;
import dev.cairn.runtime.internal.collect.Indexed;
import dev.cairn.runtime.internal.map.graph.Plane;
import dev.cairn.text.error.BadInput;
import dev.cairn.text.io.Lines;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Collects an {@link InputGraph}, whose nodes get their numbers once all ids are known. */
public final class NamedArcs {
    public static final int BYTES_PER_ARC = 60;

    private final LongArrayList tails = new LongArrayList();
    private final LongArrayList heads = new LongArrayList();

    private final LongArrayList nodes = new LongArrayList();
    private final Long2LongOpenHashMap points = new Long2LongOpenHashMap();

    private final DecimalWeights weights = new DecimalWeights();

    public void add(long tail, long head, BigDecimal weight) {
        weights.add(weight);
        tails.add(tail);
        heads.add(head);
    }

    /** Adds the arc on the line that was read last. */
    public void add(long tail, long head, BigDecimal weight, Lines lines) throws BadInput {
        if (size() == InputGraph.MAX_ARCS)
            throw lines.error("a graph may have " + InputGraph.MAX_ARCS + " arcs at most");
        if (size() % (1 << 16) == 0) Memory.require((long) BYTES_PER_ARC * size(), lines.where(), "this graph");
        add(tail, head, weight);
    }

    /** Adds an arc that is there already, the other way round. */
    public void addReverse(int arc, Lines lines) throws BadInput {
        add(heads.getLong(arc), tails.getLong(arc), weights.weight(arc), lines);
    }

    /** Those of some arcs that have none of them between the same nodes the other way round. */
    public IntList withoutOpposites(IntList arcs) {
        long[] from = arcs.intStream().mapToLong(tails::getLong).toArray();
        long[] to = arcs.intStream().mapToLong(heads::getLong).toArray();
        LongArrays.radixSort(from, to);
        Indexed sortedTails = i -> from[(int) i];
        return IntArrayList.toList(arcs.intStream().filter(arc -> {
            int first = (int) sortedTails.lowerBound(0, from.length, heads.getLong(arc));
            int end = heads.getLong(arc) == Long.MAX_VALUE
                    ? from.length
                    : (int) sortedTails.lowerBound(first, from.length, heads.getLong(arc) + 1);
            return Arrays.binarySearch(to, first, end, tails.getLong(arc)) < 0;
        }));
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
    public InputGraph toGraph(Object origin, Consumer<String> notices) throws BadInput {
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
        int[] from = places(tails, ids);
        int[] to = places(heads, ids);
        DecimalWeights.InUnits whole =
                weights.toUnits(from, to, ids.length, notice -> notices.accept(origin + ": " + notice));
        return new InputGraph(
                ids,
                from,
                to,
                whole.units(),
                whole.decimals(),
                points.isEmpty() ? null : LongStream.of(ids).map(points::get).toArray());
    }

    private static int[] places(LongArrayList ends, long[] ids) {
        boolean consecutive = ids[ids.length - 1] - ids[0] == ids.length - 1;
        return ends.longStream()
                .mapToInt(id -> consecutive ? (int) (id - ids[0]) : Arrays.binarySearch(ids, id))
                .toArray();
    }
}
