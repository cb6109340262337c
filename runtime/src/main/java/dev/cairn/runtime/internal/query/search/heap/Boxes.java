package dev.cairn.runtime.internal.query.search.heap;

import static java.util.Objects.requireNonNull;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Box;
import dev.cairn.runtime.internal.query.connect.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * Geometric containers on edges: each edge has a bounding box round the targets of the shortest paths that begin with
 * it, so a search can skip those whose box misses its target. In a file without boxes, every edge is admitted.
 */
final class Boxes {
    private final @Nullable Column boxes;
    private final @Nullable Column points;
    private boolean aimed;
    private long goal;

    Boxes(IndexFile file, Section section) {
        boxes = file.find(section);
        points = boxes == null ? null : file.column(Section.BOX_POINTS);
    }

    /** A file with boxes has a node on every place, so an end has one seed. */
    void aimAt(Seeds end) {
        aimed = points != null;
        if (points != null) goal = Box.around(points.getInt(end.node(0)));
    }

    void admitAll() {
        aimed = false;
    }

    boolean admit(int edge) {
        return !aimed || Box.contains(requireNonNull(boxes).get(edge), goal);
    }
}
