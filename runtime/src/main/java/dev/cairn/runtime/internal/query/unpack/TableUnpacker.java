package dev.cairn.runtime.internal.query.unpack;

import dev.cairn.runtime.internal.file.format.FormatException;
import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Parameter;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Run;
import dev.cairn.runtime.internal.query.search.UpDownPath;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks edges through the file's unpack table. There a short path is a flat list of steps, which is copied out at
 * full speed, and a long one is a pair of shorter paths. Pending halves wait on a stack of its own, so no depth
 * overflows the thread's.
 */
public final class TableUnpacker implements Unpacker {
    private final Column upPaths;
    private final Column downPaths;
    private final Column parts;
    private final Column steps;
    private final @Nullable GridShape shape;
    private final int deepest;
    private long[] pending = new long[32];

    public TableUnpacker(IndexFile file, Places places) {
        upPaths = file.column(Section.UP_PATHS);
        downPaths = file.column(Section.DOWN_PATHS);
        deepest = (int) file.get(Parameter.NODES);
        parts = file.column(Section.UNPACK_LINKS);
        steps = file.column(Section.UNPACK_STEPS);
        shape = places.isGrid() ? places.freespace().shape() : null;
    }

    @Override
    public void unpack(UpDownPath hops, PathBuffer path) {
        for (int hop = 0; hop < hops.size(); hop++) {
            long ref = (hops.isDown(hop) ? downPaths : upPaths).get(hops.edge(hop));
            if (PathRef.form(ref) == PathRef.VARIANTS) ref = parts.get(PathRef.index(ref) + hops.variant(hop));
            unpack(hops.isDown(hop) ? ref ^ PathRef.REVERSED : ref, path);
        }
    }

    private void unpack(long whole, PathBuffer path) {
        int waiting = 0;
        long ref = whole;
        while (true) {
            int reversed = (int) ref & PathRef.REVERSED;
            long index = PathRef.index(ref);
            if (PathRef.form(ref) == PathRef.STEPS) {
                walk(index, reversed, path);
                if (waiting == 0) return;
                ref = pending[--waiting];
            } else {
                if (waiting == pending.length) grow();
                pending[waiting++] = parts.get(index + 1 - reversed) ^ reversed;
                ref = parts.get(index + reversed) ^ reversed;
            }
        }
    }

    private void walk(long list, int reversed, PathBuffer path) {
        int count = steps.getInt(list);
        int before = path.size();
        int way = 1 - 2 * reversed;
        long at = list + 1 + reversed * (count - 1L);
        if (shape == null) path.cross(steps, at, way, count);
        else
            for (int i = 0; i < count; i++, at += way) path.walkOrJump(Run.reversed(steps.getInt(at), reversed), shape);
        if (path.size() == before) throw FormatException.damaged("the unpack table has an empty path");
    }

    private void grow() {
        if (pending.length > deepest) throw FormatException.damaged("the unpack table has a cycle");
        pending = Arrays.copyOf(pending, 2 * pending.length);
    }
}
