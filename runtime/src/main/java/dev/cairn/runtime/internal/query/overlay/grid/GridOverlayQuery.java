package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.Openings;
import dev.cairn.runtime.internal.map.changed.Tile;
import dev.cairn.runtime.internal.map.graph.Nodes;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.ClosedSteps;
import dev.cairn.runtime.internal.map.grid.Costs;
import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Headings;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.query.connect.Connector;
import dev.cairn.runtime.internal.query.overlay.IndexPaths;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;
import dev.cairn.runtime.internal.query.search.bound.LandmarkBounds;
import dev.cairn.runtime.internal.query.unpack.PathBuffer;
import dev.cairn.runtime.internal.query.unpack.Waypoints;

/**
 * A query on a grid under an overlay. It belongs to one router.
 *
 * <p>It asks the index first. That route is the answer if no change touches it, and no path through the
 * {@link Openings} could be as short: other changes only make other paths heavier. Most queries end here, at the cost
 * of a plain one and a look along its cells.
 *
 * <p>Otherwise a {@link JumpPointAStar} searches the changed grid, and a {@link TurnTrace} picks the path with the
 * fewest turns among those that tie. A target that is walled in would make that search cover the whole map, so a
 * second, slower search runs back from the target, and ends both if it runs dry.
 */
public final class GridOverlayQuery {
    private static final double ROUNDING = 1e-9;
    private static final int SLICE = 128;

    /** After each slice, a search from the target does this much, so that one that is walled in is soon found out. */
    private static final int BACKWARD_SLICE = SLICE / 8;

    /** Most searches end within so many slices, and need no second one. */
    private static final int HEAD_START = 6;

    private final IndexPaths index;
    private final Places places;
    private final GridShape shape;
    private final Metric metric;
    private final ChangedCells asBuilt;
    private final ChangedRays rays;
    private final ChangedRays backwardRays;
    private final GridHeuristic remaining;
    private final Successors successors;
    private final Successors backwardSuccessors;
    private final JumpPointAStar forward;
    private final JumpPointAStar backward;
    private final TurnTrace trace;
    private final QueryWatch watch;
    private final Waypoints waypoints = new Waypoints();
    private long scannedVersion;
    private int effort;

    public GridOverlayQuery(
            IndexFile file,
            Places places,
            Nodes nodes,
            Connector connector,
            IndexPaths index,
            QueryWatch watch,
            ChangedCells asBuilt) {
        this.asBuilt = asBuilt;
        this.index = index;
        this.places = places;
        this.watch = watch;
        shape = places.freespace().shape();
        int moves = places.freespace().moves();
        // The file's own metric is exact only for the paths and costs that it had.
        metric = moves == 4 ? new Metric(1, 1, 2, false) : Metric.forLengthsUpTo(4.0 * Costs.MAX * shape.cells(), 2);
        Freespace freespace = new Freespace(shape, metric, moves);
        Clearances clearances = Clearances.ofCorners(file, places);
        rays = new ChangedRays(clearances, freespace, places.closedSteps(), asBuilt);
        LandmarkBounds landmarks = file.has(Section.LANDMARKS) ? new LandmarkBounds(file, places, nodes.count()) : null;
        remaining = new GridHeuristic(places, nodes, connector, landmarks, freespace);
        successors = new Successors(freespace, rays);
        forward = new JumpPointAStar(freespace, rays, successors, remaining);
        // It need only cover all that leads to the target, so it takes every step both ways.
        backwardRays = new ChangedRays(clearances, freespace, ClosedSteps.NONE, asBuilt);
        backwardSuccessors = places.closedSteps().exist() ? new Successors(freespace, backwardRays) : successors;
        backward = new JumpPointAStar(
                freespace,
                backwardRays,
                backwardSuccessors,
                new GridHeuristic(places, nodes, connector, null, freespace));
        trace = new TurnTrace(freespace, places.turnMeasure());
    }

    /** The length between two open cells, or infinity. Without {@code withPath}, what it leaves in the path is no answer. */
    public double find(ChangedCells cells, int from, int to, Headings headings, PathBuffer path, boolean withPath) {
        effort = 0;
        long floor = 0;
        if (places.isOpen(from) && places.isOpen(to)) {
            double length = places.metric().length(index.path(from, to, headings, path));
            if (standsUp(cells, from, to, length)
                    && (Double.isInfinite(length) || (isUntouched(cells, path) && !(withPath && turnsSharply(path)))))
                return length;
            if (cells.openings().isEmpty() && Double.isFinite(length))
                floor = (long) (length * (1 - ROUNDING) * metric.straight() * metric.divisor());
        }
        path.start(from, places.count());
        if (from == to) return 0;
        long weight = search(cells, from, to, floor, withPath);
        if (withPath && weight < Metric.INFINITE) trace.walk(forward.reached(), forward.goal(), headings, path);
        return metric.length(weight);
    }

    /** How many cells the last query's search reached. */
    public int effort() {
        return effort;
    }

    private boolean turnsSharply(PathBuffer path) {
        if (!places.mayTurnSharply()) return false;
        waypoints.find(path, shape, places.turnMeasure(), Headings.FREE);
        return waypoints.turnsSharply();
    }

    /** Whether every path over an opening is longer. */
    private boolean standsUp(ChangedCells cells, int from, int to, double length) {
        Openings openings = cells.openings();
        return openings.isEmpty()
                || length * (1 + ROUNDING) * metric.straight() * metric.divisor()
                        < remaining.overOpenings(from, to, openings);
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
                    && !tile.allows(x, y, Direction.of(shape.x(path.get(i + 1)) - x, shape.y(path.get(i + 1)) - y)))
                return false;
        }
        return true;
    }

    private long search(ChangedCells cells, int from, int to, long floor, boolean findsTies) {
        if (scannedVersion != watch.version()) {
            successors.forget();
            backwardSuccessors.forget();
        }
        scannedVersion = watch.version();
        rays.cross(cells);
        backwardRays.cross(cells);
        try {
            forward.start(from, to, floor, findsTies);
            advanceBoth(from, to);
        } finally {
            // An idle router must not keep an overlay alive.
            rays.cross(asBuilt);
            backwardRays.cross(asBuilt);
        }
        // Legs that were found from a map in flux need not lead back to the start.
        watch.requireUnchanged();
        effort = forward.reached().size();
        return forward.weight();
    }

    private void advanceBoth(int from, int to) {
        for (int slices = 1; !forward.advance(SLICE); slices++) {
            watch.check();
            if (slices == HEAD_START) backward.start(to, from, 0, false);
            if (slices < HEAD_START || Math.min(forward.weight(), backward.weight()) < Metric.INFINITE) continue;
            if (backward.advance(BACKWARD_SLICE) && backward.weight() >= Metric.INFINITE) return;
        }
    }
}
