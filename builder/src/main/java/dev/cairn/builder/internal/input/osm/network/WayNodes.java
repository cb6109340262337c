package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.input.osm.tags.Access;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;

/**
 * The coordinates of every node of an extract by its id, and the access at those that are gates. It is a hash map on
 * the heap, at 21 to 43 bytes a node. A way may name nodes that are not here, where the extract's edge has cut it.
 */
public final class WayNodes {
    private final Long2LongOpenHashMap points = new Long2LongOpenHashMap();
    private final Long2ObjectOpenHashMap<Access> gates = new Long2ObjectOpenHashMap<>();

    /** A node may come again with no tags, and then keeps what they said. */
    public void add(long id, long point, Access access) {
        points.put(id, point);
        if (access == Access.CLOSED || access == Access.LOCAL) gates.put(id, access);
    }

    public boolean has(long id) {
        return points.containsKey(id);
    }

    long point(long id) {
        return points.get(id);
    }

    Access access(long id) {
        return gates.getOrDefault(id, Access.OPEN);
    }
}
