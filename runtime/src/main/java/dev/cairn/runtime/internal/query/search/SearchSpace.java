package dev.cairn.runtime.internal.query.search;

import dev.cairn.runtime.internal.query.connect.Seeds;

/** One end's share of every query that it takes part in. A shortest path is the best meeting of two such spaces. */
public interface SearchSpace {
    /** Shows nodes with the weight of some path to each. A node may come more than once. */
    void explore(Seeds seeds, Visitor visitor);

    interface Visitor {
        void visit(int node, long weight);
    }
}
