package dev.cairn.runtime.internal.query.unpack;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Numbers;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.road.EdgeMetres;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The classic unpacking of a contraction hierarchy: it splits each shortcut at the node whose contraction made it, and
 * finds both halves there by binary search. That takes one number for each edge, and is several times as slow as a
 * {@link TableUnpacker}, unless the file has {@link ListedPaths} too, as on roads.
 */
public final class MidpointUnpacker implements Unpacker {
    private final OneSide up;
    private final OneSide down;
    private final StraightUnpacker originals;

    /** The nodes that the path has yet to reach after the next, the earliest on top. */
    private final IntArrayList ahead = new IntArrayList();

    private record OneSide(
            Edges edges,
            Numbers midpoints,
            @Nullable ListedPaths lists,
            @Nullable EdgeMetres metres) {
        OneSide(IndexFile file, Side side, Nodes nodes) {
            this(
                    new Edges(file, side, nodes.count()),
                    file.numbers(side.of(Section.UP_MIDPOINTS)),
                    ListedPaths.of(file, side),
                    EdgeMetres.of(file, side));
        }
    }

    public MidpointUnpacker(IndexFile file, Places places, Nodes nodes) {
        up = new OneSide(file, Side.UP, nodes);
        down = new OneSide(file, Side.DOWN, nodes);
        originals = new StraightUnpacker(places, nodes);
    }

    @Override
    public void unpack(UpDownPath hops, PathBuffer path) {
        ahead.clear();
        if (up.metres() != null) path.onRoads().setMetres(metres(hops));
        for (int hop = 0; hop < hops.size(); hop++) unpack(hops.from(hop), hops.to(hop), hops.edge(hop), path);
    }

    private void unpack(int from, int to, int edge, PathBuffer path) {
        int here = from;
        int next = to;
        int below = walkOrSplit(here, next, edge, path);
        while (below > 0 || !ahead.isEmpty()) {
            if (below > 0) {
                ahead.pushInt(next);
                next = Math.min(here, next) - below;
            } else {
                here = next;
                next = ahead.popInt();
            }
            below = walkOrSplit(
                    here, next, side(here, next).edges().find(Math.min(here, next), Math.max(here, next)), path);
        }
    }

    private OneSide side(int from, int to) {
        return from < to ? up : down;
    }

    private double metres(UpDownPath hops) {
        double sum = 0;
        for (int hop = 0; hop < hops.size(); hop++)
            sum += requireNonNull((hops.isDown(hop) ? down : up).metres()).of(hops.edge(hop));
        return sum;
    }

    /** Walks the edge between two nodes and returns 0, or else returns how far below its tail it splits. */
    private int walkOrSplit(int from, int to, int edge, PathBuffer path) {
        OneSide side = side(from, to);
        ListedPaths lists = side.lists();
        if (lists != null && lists.walk(edge, path)) return 0;
        int below = side.midpoints().getInt(edge);
        if (below <= 0) originals.walk(from, to, path);
        return below;
    }
}
