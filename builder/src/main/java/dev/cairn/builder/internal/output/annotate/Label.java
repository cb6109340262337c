package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.hierarchy.turns.PathTurns;
import dev.cairn.runtime.internal.query.search.label.Labels;

/**
 * One node's entries as {@link Labels} describes them, while the others are still being worked out.
 *
 * @param paths for each entry, the {@linkplain PathTurns path} of its first edge
 * @param rests for each entry, the position of the entry that goes on from that edge's head
 */
record Label(int[] hubs, long[] weights, long[] codes, int[] paths, int[] rests) {
    static Label ofSize(int size) {
        return new Label(new int[size], new long[size], new long[size], new int[size], new int[size]);
    }

    int size() {
        return hubs.length;
    }
}
