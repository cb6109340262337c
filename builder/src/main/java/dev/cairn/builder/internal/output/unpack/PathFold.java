package dev.cairn.builder.internal.output.unpack;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.PerSide;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import java.util.function.IntConsumer;

/** Works out a value for every path of a hierarchy from those of its halves, lowest tail first. */
public record PathFold(Hierarchy hierarchy, PerSide<PathSplits> splits) {
    interface Visitor {
        /** Returns the value of a path, given those of its halves, which are 0 for an original. */
        long visit(PathSplits splits, int path, int tail, int head, long near, long far);
    }

    PerSide<long[]> fold(Visitor visitor) {
        return fold(visitor, nodes -> {});
    }

    /** The same, and it tells {@code done} of the nodes that it has passed. */
    PerSide<long[]> fold(Visitor visitor, IntConsumer done) {
        PerSide<long[]> values =
                PerSide.of(hierarchy.base(), side -> new long[splits.get(side).paths()]);
        for (int node = 0; node < hierarchy.nodes(); node++) {
            for (Side side : hierarchy.sides()) foldAt(node, side, values.get(side), values.opposite(side), visitor);
            done.accept(1);
        }
        return values;
    }

    private void foldAt(int node, Side side, long[] values, long[] opposite, Visitor visitor) {
        Adjacency edges = hierarchy.edges(side);
        PathSplits own = splits.get(side);
        for (int edge = edges.first()[node]; edge < edges.first()[node + 1]; edge++) {
            for (int path = own.firstPath()[edge]; path < own.firstPath()[edge + 1]; path++) {
                boolean original = own.isOriginal(path);
                values[path] = visitor.visit(
                        own,
                        path,
                        node,
                        edges.head()[edge],
                        original ? 0 : opposite[own.near()[path]],
                        original ? 0 : values[own.far()[path]]);
            }
        }
    }

    public PerSide<Departures> departures() {
        Freespace freespace = hierarchy.base().requireGrid().freespace();
        PerSide<long[]> both = fold((own, path, tail, head, near, far) -> {
            if (!own.isOriginal(path)) return Departures.join(near, far);
            // A jump gets the directions of a path in the plane. Any will do, since a portal's end may be left in all.
            long leg = freespace.path(hierarchy.place(tail), hierarchy.place(head), own.near()[path]);
            return Departures.of(Freespace.firstDirection(leg), Direction.opposite(Freespace.lastDirection(leg)));
        });
        return PerSide.of(hierarchy.base(), side -> new Departures(both.get(side)));
    }
}
