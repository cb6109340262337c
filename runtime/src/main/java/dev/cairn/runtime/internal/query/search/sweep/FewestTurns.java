package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.Hops;

/** Picks the shortest path with the fewest turns, by joining classifiers along the tight edges alone. */
final class FewestTurns implements PathChoice {
    private final TurnLabels fromSource;
    private final TurnLabels fromTarget;

    FewestTurns(TurnLabels fromSource, TurnLabels fromTarget) {
        this.fromSource = fromSource;
        this.fromTarget = fromTarget;
    }

    @Override
    public boolean weighsTies() {
        return true;
    }

    @Override
    public void choose(TightGraph up, Seeds source, TightGraph down, Seeds target, Hops hops) {
        fromSource.label(up, source);
        fromTarget.label(down, target);
        long fewest = Long.MAX_VALUE;
        int bestPeak = 0;
        int bestAxis = 0;
        for (int peak = 0; peak < up.peakCount(); peak++) {
            for (int axis = 0; axis < Direction.AXES; axis++) {
                long halfTurns =
                        fromSource.halfTurns(up.peak(peak), axis) + fromTarget.halfTurns(down.peak(peak), axis);
                if (halfTurns < fewest) {
                    fewest = halfTurns;
                    bestPeak = peak;
                    bestAxis = axis;
                }
            }
        }
        fromSource.trace(up, up.peak(bestPeak), bestAxis, hops);
        fromTarget.trace(down, down.peak(bestPeak), bestAxis, hops);
    }
}
