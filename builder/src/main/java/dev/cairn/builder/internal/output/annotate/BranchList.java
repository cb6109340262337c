package dev.cairn.builder.internal.output.annotate;

import dev.cairn.builder.internal.hierarchy.base.CornerGraph;
import dev.cairn.builder.internal.hierarchy.graph.Order;
import dev.cairn.builder.internal.output.write.IndexWriter;
import dev.cairn.builder.internal.work.Workers;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.map.ray.Tracks;
import dev.cairn.runtime.internal.query.connect.BranchLayout;
import dev.cairn.runtime.internal.query.connect.Branches;
import dev.cairn.runtime.internal.query.connect.Seeds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Writes the {@link Branches} of a corner graph. */
public final class BranchList {

    private final CornerGraph graph;
    private final Clearances clearances;
    private final Freespace freespace;
    private final int[] rank;
    private final Tracks tracks;
    private final BranchLayout layout;

    private BranchList(CornerGraph graph, Order order) {
        this.graph = graph;
        clearances = graph.clearances();
        freespace = graph.base().requireGrid().freespace();
        rank = order.rank();
        tracks = new Tracks(freespace.shape(), freespace.moves());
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
            for (long[] branches : ofTracks(direction, workers)) {
                rows.add(branches);
                int before = offsets.topInt();
                for (int end = Tracks.BLOCK, i = 0;
                        end < tracks.length(direction) + Tracks.BLOCK;
                        end += Tracks.BLOCK) {
                    while (i < branches.length && layout.position(branches[i]) < end) i++;
                    offsets.add(Math.addExact(before, i));
                }
            }
        }
        file.write(Section.BRANCH_OFFSETS, offsets.size(), offsets::getInt);
        file.writeRows(Section.BRANCHES, rows.size(), rows::get);
    }

    private long[][] ofTracks(int direction, Workers workers) {
        long[][] branches = new long[tracks.count(direction)][];
        workers.forEach(branches.length, track -> branches[track] = ofTrack(track, direction));
        return branches;
    }

    private long[] ofTrack(int track, int direction) {
        LongArrayList branches = new LongArrayList();
        for (int position = 0; position < tracks.length(direction); ) {
            int cell = tracks.cell(track, position, direction);
            int ray = clearances.ray(cell, direction);
            int stride = freespace.shape().stride(direction);
            int last = Clearances.steps(ray) - (ray & 1);
            for (int i = clearances.jump(cell, direction, last);
                    i <= last;
                    i += clearances.jump(cell + i * stride, direction, last - i)) {
                addTurn(cell + i * stride, position + i, direction, -1, branches);
                addTurn(cell + i * stride, position + i, direction, 1, branches);
            }
            position += Math.max(1, Clearances.steps(ray));
            if (Clearances.endsAtStop(ray))
                branches.add(layout.pack(
                        position,
                        0,
                        Seeds.form(freespace.bend(direction), Seeds.ANY_HEADING),
                        node(cell + Clearances.steps(ray) * stride)));
        }
        return branches.toLongArray();
    }

    private void addTurn(int cell, int position, int direction, int side, LongArrayList branches) {
        int onward = Direction.rotate(direction, side * freespace.spacing());
        int steps = clearances.stepsToStop(cell, onward);
        if (steps > 0)
            branches.add(layout.pack(
                    position,
                    steps,
                    Seeds.form(freespace.bend(direction), onward),
                    node(cell + steps * freespace.shape().stride(onward))));
    }

    private int node(int cell) {
        return rank[graph.nodes().rank(cell)];
    }
}
