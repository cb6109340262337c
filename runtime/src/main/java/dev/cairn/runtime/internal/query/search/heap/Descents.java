package dev.cairn.runtime.internal.query.search.heap;

import dev.cairn.runtime.internal.query.connect.Seeds;

/**
 * The downward edges listed by their upper end, which a {@link ForwardSearch} needs to go down. The hierarchy itself
 * lists every edge by its lower end.
 */
interface Descents {
    void aimAt(Seeds target);

    /** Offers the lower end of each edge down from a label's node to the search. */
    void expand(int node, int label, ForwardSearch search);
}
