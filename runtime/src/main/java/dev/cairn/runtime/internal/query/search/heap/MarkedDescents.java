package dev.cairn.runtime.internal.query.search.heap;

import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.query.connect.Seeds;
import org.agrona.collections.IntArrayList;

/** Storandt's marking (section 3.2): walks up from the target, and lists each edge that it passes under its head. */
final class MarkedDescents implements Descents {
    private static final int END = -1;

    private final Edges down;
    private final KeyNumbering marked = new KeyNumbering();

    /** A linked list for each marked node: its last entry, and for each entry the one before. */
    private final IntArrayList last = new IntArrayList();

    private final IntArrayList previous = new IntArrayList();
    private final IntArrayList edges = new IntArrayList();
    private final IntArrayList tails = new IntArrayList();

    MarkedDescents(Edges down) {
        this.down = down;
    }

    @Override
    public void aimAt(Seeds target) {
        marked.clear();
        last.clear();
        previous.clear();
        edges.clear();
        tails.clear();
        for (int i = 0; i < target.size(); i++) mark(target.node(i));
        for (int slot = 0; slot < marked.size(); slot++) {
            int tail = marked.key(slot);
            for (int edge = down.first(tail), end = down.first(tail + 1); edge < end; edge++) {
                int head = mark(down.head(edge, down.record(edge)));
                previous.pushInt(last.getInt(head));
                last.setInt(head, edges.size());
                edges.pushInt(edge);
                tails.pushInt(tail);
            }
        }
    }

    private int mark(int node) {
        int slot = marked.add(node);
        if (slot == last.size()) last.pushInt(END);
        return slot;
    }

    @Override
    public void expand(int node, int label, ForwardSearch search) {
        int slot = marked.find(node);
        for (int i = slot == KeyNumbering.ABSENT ? END : last.getInt(slot); i != END; i = previous.getInt(i)) {
            search.descend(label, tails.getInt(i), down.weight(edges.getInt(i), down.record(edges.getInt(i))));
        }
    }
}
