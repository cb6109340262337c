package dev.cairn.runtime.internal.query.search.heap;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Box;
import dev.cairn.runtime.internal.query.connect.Seeds;
import org.agrona.collections.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Geometric containers on edges: each edge has a bounding box round the targets of the shortest paths that begin with
 * it, so a search can skip those whose box misses its target. In a file without boxes, every edge is admitted.
 */
final class Boxes {
    private final @Nullable Column boxes;
    private final @Nullable Column points;
    /** A box round each seed of the target. There are none while every edge is admitted. */
    private final LongArrayList goals = new LongArrayList();

    Boxes(IndexFile file, Section section) {
        boxes = file.find(section);
        points = boxes == null ? null : file.column(Section.BOX_POINTS);
    }

    void aimAt(Seeds end) {
        goals.clear();
        for (int seed = 0; points != null && seed < end.size(); seed++)
            goals.pushLong(Box.around(points.getInt(end.node(seed))));
    }

    void admitAll() {
        goals.clear();
    }

    boolean admit(int edge) {
        for (int goal = 0; goal < goals.size(); goal++) {
            if (Box.contains(requireNonNull(boxes).get(edge), goals.getLong(goal))) return true;
        }
        return goals.isEmpty();
    }
}
