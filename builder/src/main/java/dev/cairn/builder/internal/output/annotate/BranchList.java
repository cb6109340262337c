package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.hierarchy.base.CornerGraph;
import dev.cairn.builder.internal.hierarchy.graph.Order;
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
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes the {@link Branches} of a corner graph, by running a {@link JumpPointScanner} along each scan line once. */
public final class BranchList {

    private final CornerGraph graph;
    private final Clearances clearances;
    private final Freespace freespace;
    private final JumpPointScanner scanner;
    private final int[] rank;
    private final ScanLines lines;
    private final BranchLayout layout;

    private BranchList(CornerGraph graph, Order order) {
        this.graph = graph;
        clearances = graph.clearances();
        freespace = graph.base().requireGrid().freespace();
        scanner = new JumpPointScanner(freespace, clearances);
        rank = order.rank();
        lines = new ScanLines(freespace.shape(), freespace.moves());
        layout = BranchLayout.of(order.size(), freespace.shape());
    }

    public static void write(CornerGraph graph, Order order, IndexWriter file, Workers workers) throws IOException {
        BranchList list = new BranchList(graph, order);
        if (list.layout.fitsInALong()) list.write(file, workers);
    }

    private void write(IndexWriter file, Workers workers) throws IOException {
        List<long[]> rows = new ArrayList<>();
        IntArrayList offsets = IntArrayList.of(0);
        for (int direction = 0; direction < Direction.COUNT; direction += freespace.spacing()) {
            for (long[] branches : ofLines(direction, workers)) {
                rows.add(branches);
                int before = offsets.topInt();
                for (int end = ScanLines.BLOCK, i = 0;
                        end < lines.length(direction) + ScanLines.BLOCK;
                        end += ScanLines.BLOCK) {
                    while (i < branches.length && layout.position(branches[i]) < end) i++;
                    offsets.add(Math.addExact(before, i));
                }
            }
        }
        file.write(Section.BRANCH_OFFSETS, offsets.size(), offsets::getInt);
        file.writeRows(Section.BRANCHES, rows.size(), rows::get);
    }

    private long[][] ofLines(int direction, Workers workers) {
        long[][] branches = new long[lines.count(direction)][];
        workers.forEach(branches.length, line -> branches[line] = ofLine(line, direction));
        return branches;
    }

    /** A scan line falls into rays, each beginning where the one before ends. */
    private long[] ofLine(int line, int direction) {
        LongArrayList branches = new LongArrayList();
        Seeds found = new Seeds();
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
