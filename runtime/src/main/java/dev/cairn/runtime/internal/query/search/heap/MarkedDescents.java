package dev.cairn.runtime.internal.query.search.heap;

import dev.cairn.runtime.internal.collect.IntStack;
import dev.cairn.runtime.internal.collect.KeyNumbering;
import dev.cairn.runtime.internal.map.graph.Edges;
import dev.cairn.runtime.internal.query.connect.Seeds;

/** Storandt's marking (section 3.2): walks up from the target, and lists each edge that it passes under its head. */
final class MarkedDescents implements Descents {
    private static final int END = -1;

    private final Edges down;
    private final KeyNumbering marked = new KeyNumbering();

    /** A linked list for each marked node: its last entry, and for each entry the one before. */
    private final IntStack last = new IntStack();

    private final IntStack previous = new IntStack();
    private final IntStack edges = new IntStack();
    private final IntStack tails = new IntStack();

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
                previous.push(last.get(head));
                last.set(head, edges.size());
                edges.push(edge);
                tails.push(tail);
            }
        }
    }

    private int mark(int node) {
        int slot = marked.add(node);
        if (slot == last.size()) last.push(END);
        return slot;
    }

    @Override
    public void expand(int node, int label, ForwardSearch search) {
        int slot = marked.find(node);
        for (int i = slot == KeyNumbering.ABSENT ? END : last.get(slot); i != END; i = previous.get(i)) {
            search.descend(label, tails.get(i), down.weight(edges.get(i), down.record(edges.get(i))));
        }
    }
}
