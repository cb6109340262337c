package dev.cairn.runtime.internal.query.connect;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.ray.Tracks;

/**
 * The seeds along every ray, worked out beforehand. All cells of a track share its list, so it is small, and a ray reads
 * one stretch of it where a scan would miss the cache at every turn.
 */
public final class Branches {
    private final Metric metric;
    private final int spacing;
    private final Tracks tracks;
    private final BranchLayout layout;
    private final Column offsets;
    private final Column branches;

    public Branches(IndexFile file, Freespace freespace, int nodes) {
        metric = freespace.metric();
        spacing = freespace.spacing();
        GridShape shape = freespace.shape();
        tracks = new Tracks(shape, freespace.moves());
        layout = BranchLayout.of(nodes, shape);
        offsets = file.column(Section.BRANCH_OFFSETS, tracks.blocks() + 1L);
        branches = file.column(Section.BRANCHES, offsets.get(tracks.blocks()));
    }

    /** Adds the seeds that the first steps of a ray lead to. */
    void add(int x, int y, int direction, int steps, Seeds seeds) {
        int own = tracks.position(x, y, direction);
        int track = tracks.firstBlock(x, y, direction);
        int end = offsets.getInt(track + (own + steps) / Tracks.BLOCK + 1);
        long first = layout.least(own + 1);
        long last = layout.least(own + steps + 1) - 1;
        long step = metric.step(direction);
        long sideStep = metric.step(direction + spacing);
        for (int i = offsets.getInt(track + (own + 1) / Tracks.BLOCK); i < end; i++) {
            long branch = branches.get(i);
            if (branch > last) return;
            if (branch >= first)
                seeds.addNode(
                        layout.node(branch),
                        (layout.position(branch) - own) * step + layout.steps(branch) * sideStep,
                        layout.form(branch));
        }
    }
}
