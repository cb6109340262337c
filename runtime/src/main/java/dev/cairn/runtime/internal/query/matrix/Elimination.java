package dev.cairn.runtime.internal.query.matrix;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.changed.ChangedGraph;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.graph.Arcs;
import dev.cairn.runtime.internal.map.graph.EliminationTree;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Fills a {@link Matrix} on a changed graph by contracting all its nodes anew, in the order of the file, until only the ends
 * are left. That is the customizing of a contraction hierarchy, or Gaussian elimination with minimum and sum, and takes as long as a
 * few plain searches of the whole graph, whatever has changed.
 *
 * <p>It keeps no shortcut. A node's neighbours are its ancestors in the {@link EliminationTree}, which their depths name, so one
 * {@link Front} holds all that is pending: a row and a column for each depth, then a row for each source and a column for each
 * target. That takes 20 MB at most, and a larger matrix goes in blocks. It belongs to one router.
 */
public final class Elimination {
    private static final int MOST_ENTRIES = 1 << 21;
    private static final int MOST_HEIGHT = 900;

    /** A rough estimate for roads: so many of the file's edges, or of the cube of the height, take as long as a place in a plain search. */
    private static final int EDGES_PER_EFFORT = 2;

    private static final int STEPS_PER_EFFORT = 100;

    private static final int NODES_BETWEEN_CHECKS = 1 << 10;
    private static final int NONE = -1;

    private final Nodes nodes;
    private final EliminationTree tree;
    private final int height;
    private final int fractionBits;
    private final long effortOfBlock;
    private final QueryWatch watch;
    private final Front front = new Front();
    private final SortedSeeds sources;
    private final SortedSeeds targets;

    /** By depth, the ancestors of the node at hand. */
    private final int[] path;

    private Elimination(IndexFile file, Nodes nodes, QueryWatch watch) {
        this.nodes = nodes;
        this.watch = watch;
        tree = new EliminationTree(file, nodes.count());
        height = tree.height();
        fractionBits = Metric.fractionBits(file);
        effortOfBlock = nodes.count()
                + file.column(Section.UP_EDGES).size() / EDGES_PER_EFFORT
                + (long) height * height * height / STEPS_PER_EFFORT;
        sources = new SortedSeeds(nodes);
        targets = new SortedSeeds(nodes);
        path = new int[height];
    }

    /** Null unless the file is a graph with a tree that is low enough. */
    public static @Nullable Elimination of(IndexFile file, Places places, Nodes nodes, QueryWatch watch) {
        return !places.isGrid() && file.has(Section.TREE_DEPTHS) && file.get(Parameter.TREE_HEIGHT) <= MOST_HEIGHT
                ? new Elimination(file, nodes, watch)
                : null;
    }

    /** How many places a plain search would settle meanwhile. */
    double effort(Matrix matrix) {
        double blocks = Math.ceil((double) matrix.sources() / rows(matrix))
                * Math.ceil((double) matrix.targets() / columns(matrix));
        return blocks * effortOfBlock + (double) matrix.sources() * matrix.targets() * height / STEPS_PER_EFFORT;
    }

    /** The sources of a block, which is square unless the matrix is narrower. */
    private int rows(Matrix matrix) {
        int side = (int) Math.sqrt(MOST_ENTRIES);
        return Math.min(matrix.sources(), MOST_ENTRIES / Math.min(side, height + matrix.targets()) - height);
    }

    private int columns(Matrix matrix) {
        return Math.min(matrix.targets(), MOST_ENTRIES / (height + rows(matrix)) - height);
    }

    /** Returns false if an arc that the build had closed joins two branches of the tree. It has then set no pair. */
    boolean fill(ChangedGraph graph, Matrix matrix) {
        for (int top = 0; top < matrix.sources(); top += sources.ends()) {
            for (int left = 0; left < matrix.targets(); left += targets.ends()) {
                sources.fill(matrix, Travel.FORWARD, top, rows(matrix));
                targets.fill(matrix, Travel.BACKWARD, left, columns(matrix));
                if (!eliminateAll(graph)) return false;
                for (int row = 0; row < sources.ends(); row++) {
                    for (int column = 0; column < targets.ends(); column++)
                        matrix.set(
                                Travel.FORWARD, top + row, left + column, front.weight(height + row, height + column));
                }
            }
        }
        return true;
    }

    private boolean eliminateAll(ChangedGraph graph) {
        front.reset(height + sources.ends(), height + targets.ends());
        Arrays.fill(path, NONE);
        for (int node = 0, source = 0, target = 0; node < nodes.count(); node++) {
            if (node % NODES_BETWEEN_CHECKS == 0) watch.check();
            int depth = tree.depth(node);
            for (int above = node, at = depth; at >= 0 && path[at] != above; above = tree.parent(above))
                path[at--] = above;
            if (!addArcs(graph, node, depth, Travel.FORWARD) || !addArcs(graph, node, depth, Travel.BACKWARD))
                return false;
            for (; sources.node(source) == node; source++)
                front.offer(height + sources.end(source), depth, sources.weight(source));
            for (; targets.node(target) == node; target++)
                front.offer(depth, height + targets.end(target), targets.weight(target));
            front.eliminate(depth);
        }
        return true;
    }

    /** Adds a node's arcs to or from higher ones, and returns whether those are all its ancestors. */
    private boolean addArcs(ChangedGraph graph, int node, int depth, Travel travel) {
        int place = nodes.place(node);
        for (int arc = travel.first(graph.arcs(), place), end = travel.first(graph.arcs(), place + 1);
                arc < end;
                arc++) {
            int next = travel.next(graph.arcs(), arc);
            int other = nodes.at(next);
            long weight = other > node ? travel.weight(graph, place, next, arc) : Arcs.CLOSED;
            if (weight < 0) continue;
            int otherDepth = tree.depth(other);
            if (otherDepth >= depth || path[otherDepth] != other) return false;
            if (travel == Travel.FORWARD) front.offer(depth, otherDepth, weight << fractionBits);
            else front.offer(otherDepth, depth, weight << fractionBits);
        }
        return true;
    }
}
