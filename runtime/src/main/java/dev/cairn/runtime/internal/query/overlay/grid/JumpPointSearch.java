package dev.cairn.runtime.internal.query.overlay.grid;

import dev.cairn.runtime.internal.map.changed.ChangedCells;
import dev.cairn.runtime.internal.map.changed.Travel;
import dev.cairn.runtime.internal.map.grid.ClosedSteps;
import dev.cairn.runtime.internal.map.grid.Freespace;
import dev.cairn.runtime.internal.map.grid.Metric;
import dev.cairn.runtime.internal.map.ray.Clearances;
import dev.cairn.runtime.internal.query.overlay.QueryWatch;

/**
 * Searches a changed grid whose file has clearances, by a {@link JumpPointAStar}. A target that is walled in would make
 * that cover the whole map, so a second, slower one runs back from the target, and ends both if it runs dry. It belongs to one router.
 */
final class JumpPointSearch {
    private static final int SLICE = 32;

    /** After each slice, the search from the target does this much. */
    private static final int BACKWARD_SLICE = SLICE / 8;

    /** Most searches end within so many slices, and need no second one. */
    private static final int HEAD_START = 24;

    /** A jump point that is reached takes about as long as so many cells of a plain search. */
    private static final int EFFORT = 16;

    private final ChangedCells asBuilt;
    private final ChangedRays rays;
    private final ChangedRays backwardRays;
    private final Successors successors;
    private final Successors backwardSuccessors;
    private final JumpPointAStar forward;
    private final JumpPointAStar backward;
    private final QueryWatch watch;
    private long scannedVersion;

    /** The first heuristic aims at the target, and the second at the start. */
    JumpPointSearch(
            Clearances clearances, ChangedCells asBuilt, GridHeuristic ahead, GridHeuristic back, QueryWatch watch) {
        this.asBuilt = asBuilt;
        this.watch = watch;
        Freespace freespace = asBuilt.built().freespace();
        ClosedSteps closedSteps = asBuilt.built().closedSteps();
        rays = new ChangedRays(clearances, freespace, closedSteps, asBuilt);
        successors = new Successors(freespace, rays);
        forward = new JumpPointAStar(freespace, rays, successors, ahead, Travel.FORWARD);
        // It need only cover all that leads to the target, so it takes every step both ways.
        backwardRays = new ChangedRays(clearances, freespace, ClosedSteps.NONE, asBuilt);
        backwardSuccessors = closedSteps.exist() ? new Successors(freespace, backwardRays) : successors;
        backward = new JumpPointAStar(freespace, backwardRays, backwardSuccessors, back, Travel.BACKWARD);
    }

    /**
     * Takes the arguments of {@link JumpPointAStar#start}, and returns whether it has ended. It gives up once its
     * {@linkplain JumpPointAStar#crowdedEffort effort on crowded ground} passes its patience.
     */
    boolean run(ChangedCells cells, int from, int to, long floor, boolean findsTies, long patience) {
        if (scannedVersion != watch.version()) {
            successors.forget();
            backwardSuccessors.forget();
        }
        scannedVersion = watch.version();
        rays.cross(cells);
        backwardRays.cross(cells);
        try {
            forward.start(from, to, floor, findsTies);
            return advanceBoth(from, to, patience);
        } finally {
            // An idle router must not keep an overlay alive.
            rays.cross(asBuilt);
            backwardRays.cross(asBuilt);
        }
    }

    private boolean advanceBoth(int from, int to, long patience) {
        for (int slices = 1; !forward.advance(SLICE, patience); slices++) {
            watch.check();
            if (forward.crowdedEffort() > patience) return false;
            if (slices == HEAD_START) backward.start(to, from, 0, false);
            if (slices < HEAD_START || Math.min(forward.weight(), backward.weight()) < Metric.INFINITE) continue;
            if (backward.advance(BACKWARD_SLICE, Long.MAX_VALUE) && backward.weight() >= Metric.INFINITE) break;
        }
        return true;
    }

    /** What it has found. Its goal is infinitely heavy if there is no path. */
    ShortestPaths paths() {
        return forward.reached();
    }

    long effort() {
        return (long) EFFORT * forward.reached().size();
    }
}
