package dev.cairn.runtime.internal.query.connect;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.file.memory.Prefetch;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.ray.ScanLines;

/**
 * What a {@link JumpPointScanner} would find along every ray, worked out beforehand. A scan misses the cache at every
 * side ray, where this reads one stretch of memory. All cells of a {@linkplain ScanLines scan line} share its list,
 * which keeps it to a few bytes a cell in a city, and some dozens on terrain. A file has it only where ends have a
 * dozen seeds or more.
 */
public final class Branches {
    private final Metric metric;
    private final int spacing;
    private final ScanLines lines;
    private final BranchLayout layout;
    private final Column offsets;
    private final Column branches;

    public Branches(IndexFile file, Freespace freespace, int nodes) {
        metric = freespace.metric();
        spacing = freespace.spacing();
        GridShape shape = freespace.shape();
        lines = new ScanLines(shape, freespace.moves());
        layout = BranchLayout.of(nodes, shape);
        offsets = file.column(Section.BRANCH_OFFSETS, lines.blocks() + 1L);
        branches = file.column(Section.BRANCHES, offsets.get(lines.blocks()));
    }

    /** Reads the first branch of a cell's ray in each direction. After the last line that is one of the spare bytes behind the section. */
    void prefetch(int x, int y) {
        long sum = 0;
        for (int direction = 0; direction < Direction.COUNT; direction += spacing)
            sum += branches.get(searchStart(lines.firstBlock(x, y, direction), lines.position(x, y, direction)));
        Prefetch.keep(sum);
    }

    /** Where to look for the branches that follow a position on a line. */
    private int searchStart(int line, int position) {
        return offsets.getInt(line + (position + 1) / ScanLines.BLOCK);
    }

    /** Adds the seeds that the first steps of a ray lead to. */
    void add(int x, int y, int direction, int steps, Seeds seeds) {
        if (steps == 0) return;
        int own = lines.position(x, y, direction);
        int line = lines.firstBlock(x, y, direction);
        int end = offsets.getInt(line + (own + steps) / ScanLines.BLOCK + 1);
        long first = layout.least(own + 1);
        long last = layout.least(own + steps + 1) - 1;
        long step = metric.step(direction);
        long sideStep = metric.step(direction + spacing);
        for (int i = searchStart(line, own); i < end; i++) {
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
