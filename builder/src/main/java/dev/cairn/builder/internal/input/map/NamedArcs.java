package dev.cairn.builder.internal.input.map;

import dev.cairn.runtime.internal.map.graph.Plane;
import dev.cairn.text.error.BadInput;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.LongStream;

/** Collects an {@link InputGraph}, whose nodes get their numbers once all ids are known. */
public final class NamedArcs {
    private final LongArrayList tails = new LongArrayList();
    private final LongArrayList heads = new LongArrayList();
    private final IntArrayList weights = new IntArrayList();
    private final LongArrayList nodes = new LongArrayList();
    private final Long2LongOpenHashMap points = new Long2LongOpenHashMap();

    public void add(long tail, long head, int weight) {
        tails.add(tail);
        heads.add(head);
        weights.add(weight);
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
                weights.toIntArray(),
                points.isEmpty() ? null : LongStream.of(ids).map(points::get).toArray());
    }

    private static int[] places(LongArrayList ends, long[] ids) {
        boolean consecutive = ids[ids.length - 1] - ids[0] == ids.length - 1;
        return ends.longStream()
                .mapToInt(id -> consecutive ? (int) (id - ids[0]) : Arrays.binarySearch(ids, id))
                .toArray();
    }
}
