package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.hierarchy.base.CornerGraph;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.offheap.SectionBytes;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Run;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.map.ray.Rays;
import dev.cairn.runtime.internal.map.ray.ScanLines;
import dev.cairn.runtime.internal.query.connect.BranchLayout;
import dev.cairn.runtime.internal.query.connect.Branches;
import dev.cairn.runtime.internal.query.connect.JumpPointScanner;
import dev.cairn.runtime.internal.query.connect.Seeds;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the {@link Branches} of a corner graph, by running a {@link JumpPointScanner} along each scan line once. */
public final class BranchList {

    private final CornerGraph graph;
    private final Clearances clearances;
    private final Freespace freespace;
    private final JumpPointScanner scanner;
    private final int[] rank;
    private final ScanLines lines;
    private final BranchLayout layout;

    /** The branches of each scan line. */
    private final List<long[]> rows = new ArrayList<>();

    private long count;

    private BranchList(CornerGraph graph, Order order) {
        this.graph = graph;
        clearances = graph.clearances();
        freespace = graph.base().requireGrid().freespace();
        scanner = new JumpPointScanner(freespace, clearances);
        rank = order.rank();
        lines = new ScanLines(freespace.shape(), freespace.moves());
        layout = BranchLayout.of(order.size(), freespace.shape());
    }

    /** Lists the branches, or returns null as soon as they would take more than so many bytes of a file. */
    public static @Nullable BranchList within(long bytes, CornerGraph graph, Order order, Workers workers) {
        BranchList list = new BranchList(graph, order);
        if (!list.layout.fitsInALong() || list.bytes() > bytes) return null;
        int spacing = list.freespace.spacing();
        workers.progress()
                .begin(
                        "listing branches",
                        IntStream.iterate(0, way -> way < Direction.COUNT, way -> way + spacing)
                                .map(list.lines::count)
                                .sum());
        for (int direction = 0; direction < Direction.COUNT; direction += spacing) {
            for (long[] branches : list.ofLines(direction, workers)) {
                list.rows.add(branches);
                list.count += branches.length;
            }
            if (list.bytes() > bytes || list.count > Integer.MAX_VALUE) return null;
        }
        return list;
    }

    private long bytes() {
        int width = SectionBytes.widthFor(layout.least(freespace.shape().longestSide()) - 1);
        return count * width + (lines.blocks() + 1L) * SectionBytes.widthFor(count) + 2 * IndexWriter.SECTION_OVERHEAD;
    }

    public void write(IndexWriter file) throws IOException {
        try (SectionBytes offsets = file.newSection(lines.blocks() + 1L, SectionBytes.widthFor(count))) {
            int block = 1;
            long before = 0;
            for (int direction = 0, row = 0; direction < Direction.COUNT; direction += freespace.spacing()) {
                for (int line = 0; line < lines.count(direction); line++) {
                    long[] branches = rows.get(row++);
                    for (int end = ScanLines.BLOCK, i = 0;
                            end < lines.length(direction) + ScanLines.BLOCK;
                            end += ScanLines.BLOCK) {
                        while (i < branches.length && layout.position(branches[i]) < end) i++;
                        offsets.append(block++, before + i);
                    }
                    before += branches.length;
                }
            }
            file.write(Section.BRANCH_OFFSETS, offsets);
        }
        file.writeRows(Section.BRANCHES, rows.size(), rows::get);
    }

    private long[][] ofLines(int direction, Workers workers) {
        long[][] branches = new long[lines.count(direction)][];
        workers.forEachCounted(
                branches.length,
                workers.perThread(Seeds::new),
                (found, line) -> branches[line] = ofLine(line, direction, found));
        return branches;
    }

    /** A scan line falls into rays, each beginning where the one before ends. */
    private long[] ofLine(int line, int direction, Seeds found) {
        LongArrayList branches = new LongArrayList();

        for (int position = 0, ray; position < lines.length(direction); position += Math.max(1, Rays.steps(ray))) {
            int cell = lines.cell(line, position, direction);
            ray = clearances.ray(cell, direction);
            found.reset(cell);
            scanner.scanSides(cell, direction, Rays.steps(ray) - (ray & 1), Direction.ALL, found);
            if (Rays.endsAtJumpPoint(ray)) scanner.scan(cell, direction, 0, found);
            for (int i = 0; i < found.size(); i++) {
                long leg = freespace.path(cell, found.place(i), found.bend(i));
                branches.add(layout.pack(
                        position + Run.steps(Freespace.firstRun(leg)),
                        Run.steps(Freespace.secondRun(leg)),
                        Seeds.form(found.bend(i), found.heading(i)),
                        rank[graph.nodes().rank(found.place(i))]));
            }
        }
        return branches.toLongArray();
    }
}
