package dev.cairn.builder.internal.output.label;

import dev.cairn.builder.internal.hierarchy.graph.Adjacency;
import dev.cairn.builder.internal.hierarchy.turns.PathTurns;
import dev.cairn.builder.internal.output.unpack.Departures;
import org.jspecify.annotations.Nullable;

/**
 * What the labels of one side are made from, and the table that they go to.
 *
 * @param departures if labels are split into runs by the direction in which their paths set out
 */
record LabelSide(Adjacency edges, PathTurns turns, @Nullable Departures departures, LabelTable table) {
    /** The first of a node's paths, from which a label counts them. */
    int firstPath(int node) {
        return turns.firstPath()[edges.first()[node]];
    }

    /** The run of a label to which the entries that begin with a path belong. */
    int runOf(int path) {
        return departures == null ? 0 : departures.fromTail(path);
    }
}
