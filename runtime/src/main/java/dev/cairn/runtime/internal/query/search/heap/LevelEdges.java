package dev.cairn.runtime.internal.query.search.heap;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Edges;
import org.jspecify.annotations.Nullable;

/** The edges within a level of an N-level subgoal graph. An arching path takes one of them at most, at its top. */
final class LevelEdges {
    private final @Nullable Column offsets;
    private final @Nullable Column heads;

    LevelEdges(IndexFile file) {
        offsets = file.find(Section.LEVEL_OFFSETS);
        heads = offsets == null ? null : file.column(Section.LEVEL_HEADS);
    }

    /** As {@link Edges#first}. In any other file, no node has an edge. */
    int first(int node) {
        return offsets == null ? 0 : offsets.getInt(node);
    }

    int head(int edge) {
        return requireNonNull(heads).getInt(edge);
    }
}
