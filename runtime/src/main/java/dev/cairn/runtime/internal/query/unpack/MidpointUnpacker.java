package dev.cairn.runtime.internal.query.unpack;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import org.agrona.collections.IntArrayList;

/**
 * The classic unpacking of a contraction hierarchy: it splits each shortcut at the node whose contraction made it, and
 * finds both halves there by binary search. That takes one number for each edge, and is several times as slow as a
 * {@link TableUnpacker}.
 */
public final class MidpointUnpacker implements Unpacker {
    private final Edges up;
    private final Edges down;
    private final Column upMidpoints;
    private final Column downMidpoints;
    private final StraightUnpacker originals;

    /** The nodes that the path has yet to reach, the next on top. */
    private final IntArrayList ahead = new IntArrayList();

    public MidpointUnpacker(IndexFile file, Places places, Nodes nodes) {
        up = new Edges(file, Side.UP, nodes.count());
        down = new Edges(file, Side.DOWN, nodes.count());
        upMidpoints = file.column(Section.UP_MIDPOINTS);
        downMidpoints = file.column(Section.DOWN_MIDPOINTS);
        originals = new StraightUnpacker(places, nodes);
    }

    @Override
    public void unpack(UpDownPath hops, PathBuffer path) {
        ahead.clear();
        for (int hop = 0; hop < hops.size(); hop++) {
            ahead.pushInt(hops.to(hop));
            for (int here = hops.from(hop); !ahead.isEmpty(); ) {
                int next = ahead.getInt(ahead.size() - 1);
                int below = here < next
                        ? upMidpoints.getInt(up.find(here, next))
                        : downMidpoints.getInt(down.find(next, here));
                if (below > 0) {
                    ahead.pushInt(Math.min(here, next) - below);
                } else {
                    originals.walk(here, next, path);
                    ahead.popInt();
                    here = next;
                }
            }
        }
    }
}
