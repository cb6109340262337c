package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.format.Side;
import dev.cairn.runtime.internal.map.changed.BuiltGrid;
import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.Openings;
import dev.cairn.runtime.internal.map.changed.Tile;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.overlay.IndexPaths;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.search.SearchSpace;
import dev.cairn.runtime.internal.query.search.bound.LandmarkBounds;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import dev.cairn.runtime.internal.query.unpack.TurnCheck;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A query on a grid under an overlay. It belongs to one router, and its weights are in the metric of the
 * {@link BuiltGrid}.
 *
 * <p>It asks the index first. That route is the answer if no change touches it, and no path through the
 * {@link Openings} could be as short: other changes only make other paths heavier. Most queries end here, at the cost
 * of a plain one and a look along its cells.
 *
 * <p>Otherwise it searches the changed grid, and a {@link TurnTrace} picks the path with the fewest turns among those that
 * tie. A {@link JumpPointSearch} is far ahead where jump points are sparse. Where they are crowded it soon gives way to a
 * {@link CellAStar}, which beats a plain A* on any ground. No choice depends on an earlier query, so no answer does.
 */
public final class GridOverlayQuery {

    /** A {@link CellAStar} is taken to expand the square of a route's steps over this, and no more than that share of the map. */
    private static final int SHARE_OF_SQUARE = 8;

    private static final int LEAST_PATIENCE = 128;

    /** The {@link #effort} of asking the index, besides a third of the route's cells. */
    private static final int INDEX_EFFORT = 400;

    private final IndexPaths index;
    private final Places places;
    private final GridShape shape;
    private final Freespace freespace;
    private final @Nullable JumpPointSearch byJumps;
    private final @Nullable Shortcuts shortcuts;
    private final Supplier<CellAStar> newByCells;
    private final TurnTrace trace;
    private final QueryWatch watch;
    private final TurnCheck turnCheck;
    private @Nullable CellAStar byCells;
    private long effort;

    public GridOverlayQuery(
            IndexFile file,
            Places places,
            Nodes nodes,
            Connector connector,
            Function<Side, SearchSpace> spaces,
            IndexPaths index,
            QueryWatch watch,
            ChangedCells asBuilt) {
        this.index = index;
        this.places = places;
        this.watch = watch;
        turnCheck = new TurnCheck(places);
        BuiltGrid built = asBuilt.built();
        shape = built.shape();
        freespace = built.freespace();
        trace = new TurnTrace(freespace, places.turnMeasure());
        newByCells = () -> new CellAStar(built, new CellHeuristic(file, places, nodes, connector, freespace));
        Clearances clearances = Clearances.ofCorners(file, places);
        if (clearances == null || (built.hasCosts() && LandmarkBounds.suitEveryCell(nodes.count(), shape.cells()))) {
            byJumps = null;
            shortcuts = null;
            return;
        }
        shortcuts = file.has(Section.LANDMARKS)
                ? new Shortcuts(file, places, nodes, new Ports(places, built, nodes, connector, spaces), freespace)
                : null;
        GridHeuristic.Guide guide = shortcuts == null
                ? null
                : new GridHeuristic.Guide(new LandmarkBounds(file, places, nodes.count()), shortcuts);
        byJumps = new JumpPointSearch(
                clearances,
                asBuilt,
                new GridHeuristic(places, nodes, connector, guide, freespace),
                new GridHeuristic(places, nodes, connector, null, freespace),
                watch);
    }

    /** The weight between two open cells, or {@link Metric#INFINITE}. Without {@code withPath}, what it leaves in the path is no answer. */
    public long find(ChangedCells cells, int from, int to, Headings headings, PathBuffer path, boolean withPath) {
        Openings openings = cells.openings();
        long detour = openings.leastDetour(from, to);
        // Where the box round the openings is no detour, only the shortcuts could tell that the index's route stands.
        boolean asksIndex = places.isOpen(from)
                && places.isOpen(to)
                && (shortcuts != null || detour > openings.leastBetween(from, to));
        long asBuilt = asksIndex
                ? places.metric().convert(index.path(from, to, headings, path), freespace.metric())
                : Metric.INFINITE;
        effort = asksIndex ? INDEX_EFFORT + path.size() / 3L : 0;
        if (asksIndex && asBuilt >= Metric.INFINITE && openings.isEmpty()) return asBuilt;
        boolean isIntact = asBuilt < Metric.INFINITE
                && isUntouched(cells, path)
                && !(withPath && turnCheck.isInDoubt(path, headings));
        if (isIntact && asBuilt < detour) return asBuilt;
        int steps = asBuilt < Metric.INFINITE
                ? path.size()
                : (int) (freespace.weight(from, to) / freespace.metric().straight());
        // Measuring the ports takes about as long as a plain A* on a route with a step for each.
        if (shortcuts != null
                && shortcuts.prepare(openings, steps, watch)
                && isIntact
                && shortcuts.areAllHeavier(from, to, asBuilt, openings)) return asBuilt;
        path.start(from, places.count());
        if (from == to) return 0;
        long floor = openings.isEmpty() && asksIndex ? asBuilt - (asBuilt >> 30) : 0;
        ShortestPaths found = search(cells, from, to, floor, withPath, steps);
        // Legs that were found from a map in flux need not lead back to the start.
        watch.requireUnchanged();
        long weight = found.weight(found.goal());
        if (withPath && weight < Metric.INFINITE) trace.walk(found, headings, path);
        return weight;
    }

    public double length(long weight) {
        return freespace.metric().length(weight);
    }

    /** How many cells a plain search would have settled in the time of the last query. */
    public long effort() {
        return effort;
    }

    private ShortestPaths search(ChangedCells cells, int from, int to, long floor, boolean findsTies, int steps) {
        if (byJumps != null) {
            if (shortcuts != null) shortcuts.aimAt(to, cells.openings());
            long patience = LEAST_PATIENCE + Math.min((long) steps * steps, shape.cells()) / SHARE_OF_SQUARE;
            boolean hasEnded = byJumps.run(cells, from, to, floor, findsTies, patience);
            effort += byJumps.effort();
            if (hasEnded) return byJumps.paths();
        }
        if (byCells == null) byCells = newByCells.get();
        byCells.search(cells, from, to, findsTies, watch);
        effort += 4 * byCells.effort();
        return byCells;
    }

    private boolean isUntouched(ChangedCells cells, PathBuffer path) {
        if (cells.areAsBuilt()) return true;
        for (int i = 0; i < path.size(); i++) {
            int y = shape.y(path.get(i));
            int x = path.get(i) - shape.cell(0, y);
            Tile tile = cells.tile(x, y);
            if (tile == null) continue;
            if (cells.cost(x, y) != cells.built().cost(x, y)) return false;
            if (i + 1 < path.size()
                    && !shape.isJump(path.get(i), path.get(i + 1))
                    && !tile.allows(x, y, Direction.of(shape.x(path.get(i + 1)) - x, shape.y(path.get(i + 1)) - y)))
                return false;
        }
        return true;
    }
}
