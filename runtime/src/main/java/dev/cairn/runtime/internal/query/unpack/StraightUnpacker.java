package dev.cairn.runtime.internal.query.unpack;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import org.jspecify.annotations.Nullable;

/** For edges that need no stored path: arcs of a graph, and canonical freespace paths on a grid. */
public final class StraightUnpacker implements Unpacker {
    private final Nodes nodes;
    private final @Nullable Freespace freespace;

    public StraightUnpacker(Places places, Nodes nodes) {
        this.nodes = nodes;
        freespace = places.isGrid() ? places.freespace() : null;
    }

    @Override
    public void unpack(UpDownPath hops, PathBuffer path) {
        for (int hop = 0; hop < hops.size(); hop++) walk(hops.from(hop), hops.to(hop), path);
    }

    void walk(int fromNode, int toNode, PathBuffer path) {
        int from = nodes.place(fromNode);
        int to = nodes.place(toNode);
        if (from == to) throw FormatException.damaged("an edge leads nowhere");
        if (freespace == null) path.cross(from ^ to);
        else path.walkFreespace(freespace.path(from, to, freespace.canonicalBend(from, to)), freespace.shape());
    }
}
