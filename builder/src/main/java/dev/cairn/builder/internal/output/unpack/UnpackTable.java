package dev.cairn.builder.internal.output.unpack;

import dev.cairn.builder.internal.hierarchy.graph.BaseGraph;
import dev.cairn.builder.internal.hierarchy.graph.Hierarchy;
import dev.cairn.builder.internal.hierarchy.graph.PerSide;
import dev.cairn.builder.internal.offheap.LongStore;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Progress;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.grid.Run;
import dev.cairn.runtime.internal.query.unpack.PathRef;
import java.io.IOException;

/**
 * Writes the unpack table. A short path is a flat list of steps, which a query copies out at full
 * speed; a long one is a pair of shorter paths. "Short" is as long as a budget of space allows.
 */
public final class UnpackTable {
    private static final int LONGEST_LIST = 256;
    private static final int STEPS_PER_PATH = 6;
    private static final int SPARE_STEPS = 1 << 20;

    private final Hierarchy hierarchy;
    private final PathFold paths;
    private final StepLists lists;
    private final LongStore parts;

    private UnpackTable(PathFold paths, StepLists lists, LongStore parts) {
        this.paths = paths;
        hierarchy = paths.hierarchy();
        this.lists = lists;
        this.parts = parts;
    }

    public static void write(PathFold paths, IndexWriter file, Progress progress) throws IOException {
        try (StepLists lists = new StepLists(paths.hierarchy().base().grid() != null);
                LongStore parts = new LongStore()) {
            new UnpackTable(paths, lists, parts).write(file, progress);
        }
    }

    private void write(IndexWriter file, Progress progress) throws IOException {
        progress.begin("listing paths", hierarchy.nodes());
        int longest = longestAffordableList();
        PerSide<long[]> refs = paths.fold(
                (own, path, tail, head, near, far) -> own.isOriginal(path)
                        ? original(tail, head, own.near()[path])
                        : join(near ^ PathRef.REVERSED, far, longest),
                progress::advance);
        for (Side side : hierarchy.sides())
            file.write(
                    side.of(Section.UP_PATHS), edgeRefs(paths.splits().get(side).firstPath(), refs.get(side)));
        file.write(Section.UNPACK_LINKS, Math.toIntExact(parts.size()), parts::get);
        file.write(Section.UNPACK_STEPS, lists.size(), index -> Integer.toUnsignedLong(lists.step(index)));
    }

    private int longestAffordableList() {
        long[] stepsByLength = new long[LONGEST_LIST + 2];
        paths.fold((own, path, tail, head, near, far) -> {
            int length = own.isOriginal(path) ? 1 : (int) Math.min(near + far, LONGEST_LIST + 1);
            stepsByLength[length] += length;
            return length;
        });
        long budget = SPARE_STEPS
                + STEPS_PER_PATH
                        * hierarchy.sides().stream()
                                .mapToLong(side -> paths.splits().get(side).paths())
                                .sum();
        int longest = 1;
        while (longest < LONGEST_LIST && (budget -= stepsByLength[longest + 1]) >= 0) longest++;
        return longest;
    }

    private long original(int tail, int head, int bend) {
        BaseGraph.OnGrid grid = hierarchy.base().grid();
        lists.begin();
        if (grid == null) lists.add(hierarchy.place(tail) ^ hierarchy.place(head));
        else if (grid.isJump(hierarchy.place(tail), hierarchy.place(head)))
            lists.add(Run.jump(hierarchy.place(tail), hierarchy.place(head)));
        else lists.addFreespace(grid.freespace().path(hierarchy.place(tail), hierarchy.place(head), bend));
        return lists.end();
    }

    private long join(long first, long second, int longest) {
        if (PathRef.form(first) == PathRef.STEPS
                && PathRef.form(second) == PathRef.STEPS
                && lists.count(first) + lists.count(second) <= longest) {
            lists.begin();
            lists.addAll(first);
            lists.addAll(second);
            return lists.end();
        }
        parts.add(first);
        parts.add(second);
        return PathRef.of(PathRef.PAIR, parts.size() - 2);
    }

    private long[] edgeRefs(int[] firstPath, long[] pathRefs) {
        if (pathRefs.length == firstPath.length - 1) return pathRefs;
        long[] refs = new long[firstPath.length - 1];
        for (int edge = 0; edge < refs.length; edge++) {
            int variants = firstPath[edge + 1] - firstPath[edge];
            refs[edge] = variants == 1 ? pathRefs[firstPath[edge]] : PathRef.of(PathRef.VARIANTS, parts.size());
            for (int i = 0; variants > 1 && i < variants; i++) parts.add(pathRefs[firstPath[edge] + i]);
        }
        return refs;
    }
}
