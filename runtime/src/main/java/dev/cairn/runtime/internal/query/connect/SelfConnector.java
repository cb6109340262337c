package dev.cairn.runtime.internal.query.connect;

import dev.cairn.runtime.internal.map.grid.Freespace;

/** The connector for a base graph with a node on every open place, where an end is its own and only seed. */
public final class SelfConnector implements Connector {
    @Override
    public void connect(int place, Seeds seeds) {
        seeds.reset(place);
        seeds.add(place, 0, Freespace.DIAGONAL_FIRST);
    }

    @Override
    public int direct(int from, int to) {
        return NO_WAY;
    }
}
