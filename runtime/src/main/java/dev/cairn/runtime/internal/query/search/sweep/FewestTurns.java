package dev.cairn.runtime.internal.query.search.sweep;

import dev.cairn.runtime.internal.map.grid.Direction;
import dev.cairn.runtime.internal.query.connect.Seeds;
import dev.cairn.runtime.internal.query.search.UpDownPath;

/** Picks the shortest path with the fewest turns, by joining classifiers along the tight edges alone. */
final class FewestTurns implements PathChoice {
    private final TurnCounts fromSource;
    private final TurnCounts fromTarget;

    FewestTurns(TurnCounts fromSource, TurnCounts fromTarget) {
        this.fromSource = fromSource;
        this.fromTarget = fromTarget;
    }

    @Override
    public boolean weighsTies() {
        return true;
    }

    @Override
    public void choose(TightGraph up, Seeds source, TightGraph down, Seeds target, UpDownPath hops) {
        fromSource.label(up, source);
        fromTarget.label(down, target);
        long fewest = Long.MAX_VALUE;
        int bestApex = 0;
        int bestAxis = 0;
        for (int apex = 0; apex < up.apexCount(); apex++) {
            for (int axis = 0; axis < Direction.AXES; axis++) {
                long halfTurns =
                        fromSource.halfTurns(up.apex(apex), axis) + fromTarget.halfTurns(down.apex(apex), axis);
                if (halfTurns < fewest) {
                    fewest = halfTurns;
                    bestApex = apex;
                    bestAxis = axis;
                }
            }
        }
        fromSource.trace(up, up.apex(bestApex), bestAxis, hops);
        fromTarget.trace(down, down.apex(bestApex), bestAxis, hops);
    }
}
