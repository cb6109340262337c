package dev.cairn.runtime.internal.query.search.heap;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.query.connect.Seeds;

/** The file's own list of downward edges by their upper end: each is its number packed over its lower end, highest first. */
final class StoredDescents implements Descents {
    private final Edges down;
    private final Column offsets;
    private final Column descents;
    private final Boxes boxes;
    private final int nodeBits;
    private int lowestUseful;

    StoredDescents(IndexFile file, Nodes nodes) {
        down = new Edges(file, Side.DOWN, nodes.count());
        offsets = file.column(Section.DESCENT_OFFSETS, nodes.count() + 1L);
        descents = file.column(Section.DESCENT_EDGES);
        boxes = new Boxes(file, Section.DESCENT_BOXES);
        nodeBits = Edges.keyBits(nodes.count());
    }

    @Override
    public void aimAt(Seeds target) {
        boxes.aimAt(target);
        lowestUseful = target.lowestNode();
    }

    @Override
    public void expand(int node, int label, ForwardSearch search) {
        for (int i = offsets.getInt(node), end = offsets.getInt(node + 1); i < end; i++) {
            if (!boxes.admit(i)) continue;
            long descent = descents.get(i);
            int lower = (int) descent & (1 << nodeBits) - 1;
            if (lower < lowestUseful) return;
            int edge = (int) (descent >>> nodeBits);
            search.descend(label, lower, down.weight(edge, down.record(edge)));
        }
    }
}
