package dev.cairn.runtime.internal.query.connect;

import dev.cairn.runtime.internal.map.grid.CellSet;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.map.ray.Rays;
import org.jspecify.annotations.Nullable;

/**
 * Connects a cell to the corner graph: to the nodes that it reaches in one straight segment or two, as a
 * {@link JumpPointScanner} finds them.
 *
 * <p>That is enough for the fewest turns too. An inner segment of a shortest path can slide sideways, at no cost in
 * length or turns, until it <em>grazes</em> a node: it passes over a corner whose obstacle holds it, or meets another
 * cost. So some fewest-turn path has a node on every inner segment, and turns once at most between two of them. A node
 * is a jump point only for the axes on which it can hold a segment so.
 *
 * <p>The first and the last segment can even slide towards their turn, so each grazes an obstacle that stops before
 * that turn. A straight ray therefore halts only if the last corner of such an obstacle lies ahead, which drops most
 * corners of a slanted wall. In a path of three segments both ends would slide the same one, so {@link #direct} finds those.
 */
public final class CornerConnector implements Connector {
    private final Freespace freespace;
    private final GridShape shape;
    private final Metric metric;
    private final Clearances clearances;
    private final JumpPointScanner scanner;
    private final DirectPathFinder finder;
    private final CellSet corners;
    private final @Nullable Branches branches;

    public CornerConnector(Freespace freespace, Clearances clearances, CellSet corners, @Nullable Branches branches) {
        this(new DirectPathFinder(freespace, clearances), corners, branches);
    }

    private CornerConnector(DirectPathFinder finder, CellSet corners, @Nullable Branches branches) {
        this.finder = finder;
        this.branches = branches;
        this.freespace = finder.freespace;
        this.shape = freespace.shape();
        this.metric = freespace.metric();
        this.clearances = finder.clearances;
        this.corners = corners;
        scanner = new JumpPointScanner(freespace, clearances);
    }

    @Override
    public void connect(int place, Seeds seeds) {
        scan(place, Integer.MAX_VALUE, seeds);
    }

    /** Replaces the seeds with those of a place, but for legs that turn after more than {@code reach} steps. */
    void scan(int place, int reach, Seeds seeds) {
        seeds.reset(place);
        int y = shape.y(place);
        int x = place - shape.cell(0, y);
        if (branches != null) branches.prefetch(x, y);
        for (int direction = 0; direction < Direction.COUNT; direction += freespace.spacing()) {
            if (branches == null) scanner.scan(place, direction, reach, seeds);
            else branches.add(x, y, direction, Math.min(reach, Rays.steps(clearances.ray(place, direction))), seeds);

            if (!Direction.isDiagonal(direction)) outOfNotch(place, direction, seeds);
        }
    }

    /** A corner one step from a dead end does not stop the ray that leaves it, yet a path from there may turn at it. */
    private void outOfNotch(int from, int direction, Seeds seeds) {
        int next = from + shape.stride(direction);
        if (!clearances.canStep(from, Direction.opposite(direction))
                && clearances.canStep(from, direction)
                && corners.contains(next)) {
            seeds.add(next, metric.straight(), freespace.bend(direction));
        }
    }

    @Override
    public int direct(int from, int to) {
        return finder.find(from, to);
    }

    @Override
    public int direct(int from, int to, int bend) {
        return finder.find(from, to, bend);
    }

    @Override
    public CornerConnector forRepeatedEnds() {
        return new CornerConnector(new CachingDirectPathFinder(freespace, clearances), corners, branches);
    }
}
