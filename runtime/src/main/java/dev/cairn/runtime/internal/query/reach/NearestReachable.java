package dev.cairn.runtime.internal.query.reach;

import dev.cairn.runtime.internal.collect.MinHeap;
import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import org.agrona.collections.IntArrayList;

/**
 * Finds the reachable cell that is nearest, in a straight line, to a target that is not reachable, without flooding the
 * map. It belongs to one router.
 *
 * <p>It looks in rings round the target. No step leads from the answer to a nearer cell, so only the few cells that
 * face a wall are <em>candidates</em>, and each costs one query. Two floods keep pace with that work and may cut it
 * short: one back from the candidates that failed, which rules others out, and one from a start that may be shut in.
 */
final class NearestReachable {
    private static final int NONE = -1;

    /** A flood may take this many cells for each that a query's effort counts. */
    private static final int FLOOD_PER_QUERY = 1;

    private static final int LOOKS_PER_FLOODED_CELL = 8;

    private final GridShape shape;
    private final Probe probe;
    private final QueryWatch watch;
    private final MinHeap candidates = new MinHeap();
    private final Flood reachable;
    private final Flood cutOff;

    /** Those of the reachable flood's cells that are nearest to the target. */
    private final IntArrayList closest = new IntArrayList();

    private int start;
    private int target;

    NearestReachable(GridShape shape, Probe probe, QueryWatch watch) {
        this.shape = shape;
        this.probe = probe;
        this.watch = watch;
        reachable = new Flood(shape, Travel.FORWARD);
        cutOff = new Flood(shape, Travel.BACKWARD);
    }

    /** Of equally near cells it takes the one with the shorter route, and then the first. The start must be open. */
    int find(ChangedCells cells, int from, int to) {
        start = from;
        target = to;
        candidates.clear();
        closest.clear();
        cutOff.clear();
        reachable.clear();
        reachable.add(from);
        if (cells.cost(to) != CostMap.BLOCKED) ruleOut(cells, to);
        for (int ring = 1; !reachable.isComplete(); ring++) {
            int looks = listCandidates(cells, ring);
            int best = probeCandidates(cells, (ring + 1L) * (ring + 1L));
            if (best != NONE) return best;
            floodFromStart(cells, looks / LOOKS_PER_FLOODED_CELL + 1);
        }
        candidates.clear();
        for (int i = 0; i < closest.size(); i++) candidates.push(0, closest.getInt(i));
        int best = probeCandidates(cells, 1);
        // Only a map in flux has none, and then the query ends in an exception.
        return best == NONE ? from : best;
    }

    /** Returns how many cells it looked at. */
    private int listCandidates(ChangedCells cells, int ring) {
        int targetX = shape.x(target);
        int targetY = shape.y(target);
        int looks = 0;
        for (int side = -ring; side <= ring; side += 2 * ring) {
            looks += listLine(cells, targetX - ring, targetY + side, targetX + ring, targetY + side);
            looks += listLine(cells, targetX + side, targetY - ring + 1, targetX + side, targetY + ring - 1);
        }
        return looks;
    }

    private int listLine(ChangedCells cells, int left, int top, int right, int bottom) {
        if (right < 0 || left >= shape.width()) return 0;
        int looks = 0;
        for (int y = Math.max(0, top); y <= Math.min(shape.height() - 1, bottom); y++) {
            for (int x = Math.max(0, left); x <= Math.min(shape.width() - 1, right); x++, looks++) {
                if (cells.cost(x, y) != CostMap.BLOCKED && !leadsNearer(cells, x, y))
                    candidates.push(shape.squaredDistance(shape.cell(x, y), target), shape.cell(x, y));
            }
        }
        return looks;
    }

    private boolean leadsNearer(ChangedCells cells, int x, int y) {
        int dx = shape.x(target) - x;
        int dy = shape.y(target) - y;
        return (dx != 0 && isStep(cells, x, y, Direction.of(dx, 0)))
                || (dy != 0 && isStep(cells, x, y, Direction.of(0, dy)));
    }

    private boolean isStep(ChangedCells cells, int x, int y, int direction) {
        return cells.built().movement().allows(cells, x, y, direction)
                && !cells.built().closedSteps().close(shape.cell(x, y), direction);
    }

    /** The best of those whose squared distance is below a bound, or {@link #NONE}. */
    private int probeCandidates(ChangedCells cells, long bound) {
        int best = NONE;
        double shortest = Double.POSITIVE_INFINITY;
        for (long below = bound, squared; (squared = candidates.minKey()) < below; ) {
            int cell = candidates.pop();
            if (reachable.isComplete() ? !reachable.contains(cell) : cutOff.contains(cell)) continue;
            double length = probe.length(start, cell);
            if (Double.isInfinite(length)) {
                ruleOut(cells, cell);
            } else if (length < shortest || (length == shortest && cell < best)) {
                best = cell;
                shortest = length;
                below = squared + 1;
            }
        }
        return best;
    }

    private void ruleOut(ChangedCells cells, int cell) {
        long affordable = FLOOD_PER_QUERY * (probe.effort() + 1L);
        cutOff.add(cell);
        int flooded = 0;
        for (; flooded < affordable && !cutOff.isComplete(); flooded++) cutOff.advance(cells);
        floodFromStart(cells, flooded);
    }

    private void floodFromStart(ChangedCells cells, int count) {
        watch.check();
        for (int left = count; left > 0 && !reachable.isComplete(); left--) {
            int cell = reachable.advance(cells);
            long gain = closest.isEmpty()
                    ? 0
                    : shape.squaredDistance(closest.getInt(0), target) - shape.squaredDistance(cell, target);
            if (gain > 0) closest.clear();
            if (gain >= 0) closest.addInt(cell);
        }
    }
}
