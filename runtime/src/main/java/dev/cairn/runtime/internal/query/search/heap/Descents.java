package dev.cairn.runtime.internal.query.search.heap;

import dev.cairn.runtime.internal.query.connect.Seeds;

/** The downward edges by their upper end, as far as they can lead to one target. */
interface Descents {
    void aimAt(Seeds target);

    /** Offers the lower end of each edge down from a label's node to the search. */
    void expand(int node, int label, ForwardSearch search);
}
