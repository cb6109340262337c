package dev.cairn.builder;

import dev.cairn.builder.internal.input.map.NamedArcs;
import dev.cairn.runtime.internal.map.graph.Arcs;

/**
 * A directed graph, given arc by arc. Its nodes are the ids that are named, which need not be consecutive. Loops and
 * parallel arcs are welcome. It is not thread-safe.
 *
 * @since 0.1
 */
public final class Graph {
    private final NamedArcs arcs = new NamedArcs();

    /** Makes an empty graph. */
    public Graph() {}

    /**
     * Adds a one-way arc.
     *
     * @param from the id of the node where it begins
     * @param to the id of the node where it ends
     * @param weight in any unit, which lengths then have too
     * @return this graph
     * @throws IllegalArgumentException if an id or the weight is negative
     */
    public Graph addArc(long from, long to, int weight) {
        return addArc(from, to, (double) weight);
    }

    /**
     * Adds a one-way arc whose weight may have a fraction.
     *
     * @param from the id of the node where it begins
     * @param to the id of the node where it ends
     * @param weight from 0 to 2^31 - 1; it counts as the decimal that it prints as, so 0.1 and 0.2 add up to 0.3. If paths would have
     *     more than 18 digits, the build rounds all weights, with a {@linkplain ProgressListener#onNotice notice}
     * @return this graph
     * @throws IllegalArgumentException if an id is negative, or if the weight is out of range
     * @since 0.2
     */
    public Graph addArc(long from, long to, double weight) {
        arcs.add(checked(from), checked(to), Arcs.exact(weight, from, to));
        return this;
    }

    /**
     * Adds a node that may have no arcs.
     *
     * @param id its id
     * @return this graph
     * @throws IllegalArgumentException if that is negative
     */
    public Graph addNode(long id) {
        arcs.addNode(checked(id));
        return this;
    }

    /**
     * Adds a node with its coordinates. If one node has them, all must.
     *
     * @param id its id
     * @param x in any unit; on the Earth, millionths of a degree east
     * @param y in the same unit, pointing up or north
     * @return this graph
     * @throws IllegalArgumentException if the id is negative
     */
    public Graph addNode(long id, int x, int y) {
        arcs.locate(checked(id), x, y);
        return this;
    }

    private static long checked(long id) {
        if (id < 0) throw new IllegalArgumentException("the id " + id + " is negative");
        return id;
    }

    NamedArcs arcs() {
        return arcs;
    }
}
