package dev.cairn.builder.internal.hierarchy.graph;

import dev.cairn.builder.internal.work.PerThread;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Side;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Shares some nodes of a hierarchy among threads, where each depends on the heads of its edges or they on it. A node's
 * <em>level</em> is one more than the greatest among its heads, so the nodes of one level can run at once. After pruning
 * even the top of a hierarchy has many in a level, though they are all ancestors of each other.
 */
public final class Levels {
    private final List<IntArrayList> levels = new ArrayList<>();
    private final Workers workers;

    /** The nodes must come after those of their heads that are among them. Other heads count as done. */
    public Levels(Hierarchy hierarchy, int[] nodes, Workers workers) {
        this.workers = workers;
        int[] levelBelow = new int[hierarchy.nodes()];
        for (int node : nodes) {
            int level = 0;
            for (Side side : hierarchy.sides()) {
                Adjacency edges = hierarchy.edges(side);
                for (int edge = edges.first()[node]; edge < edges.first()[node + 1]; edge++)
                    level = Math.max(level, levelBelow[edges.head()[edge]]);
            }
            levelBelow[node] = level + 1;
            if (level == levels.size()) levels.add(new IntArrayList());
            levels.get(level).add(node);
        }
    }

    public static Levels ofAll(Hierarchy hierarchy, Workers workers) {
        return new Levels(
                hierarchy,
                IntArrays.reverse(IntStream.range(0, hierarchy.nodes()).toArray()),
                workers);
    }

    public <S> void topDown(PerThread<S> states, ObjIntConsumer<S> visit) {
        levels.forEach(level -> run(level, states, visit));
    }

    public <S> void bottomUp(PerThread<S> states, ObjIntConsumer<S> visit) {
        for (int level = levels.size() - 1; level >= 0; level--) run(levels.get(level), states, visit);
    }

    private <S> void run(IntArrayList level, PerThread<S> states, ObjIntConsumer<S> visit) {
        workers.forEach(level.size(), states, (own, i) -> visit.accept(own, level.getInt(i)));
        workers.progress().advance(level.size());
    }
}
