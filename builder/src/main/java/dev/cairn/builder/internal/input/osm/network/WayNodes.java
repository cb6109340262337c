package dev.cairn.builder.internal.input.osm.network;

import dev.cairn.builder.internal.input.osm.tags.Access;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;

/** The nodes of an extract, which may have cut a way off from some of its own. */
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
