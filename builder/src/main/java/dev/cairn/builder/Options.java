package dev.cairn.builder;

import dev.cairn.builder.internal.map.Movement;
import dev.cairn.runtime.internal.grid.TurnMeasure;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the caller of an {@link IndexBuilder} has chosen. Null stands for the default that suits the input. */
final class Options {
    final Map<Character, Integer> costs = new TreeMap<>();

    @Nullable
    IndexKind kind;

    @Nullable
    NodeOrder order;

    @Nullable
    Integer moves;

    @Nullable
    Turns turns;

    @Nullable
    Boolean cutsCorners;

    @Nullable
    Path coordinates;

    Movement movement() {
        int directions = moves == null ? 8 : moves;
        return new Movement(
                directions,
                directions == 8 && Boolean.TRUE.equals(cutsCorners),
                turns == Turns.ANGLE ? TurnMeasure.ANGLE : TurnMeasure.COUNT);
    }

    IndexKind kindFor(boolean grid) {
        return kind != null ? kind : grid ? IndexKind.TURNS : IndexKind.CH;
    }

    void checkForGrid() {
        refuse(coordinates != null, "--coords is for graphs, and this is a grid");
    }

    void checkForGraph() {
        refuse(
                moves != null || turns != null || cutsCorners != null || !costs.isEmpty(),
                "--moves, --turns, --corners and --cost are for grids, and this is a graph");
        refuse(
                !Recipe.of(kindFor(false)).takesGraphs(),
                "the index " + kind + " is for grids, and this is a graph; use ch");
    }

    static void refuse(boolean wrong, String message) {
        if (wrong) throw new IllegalArgumentException(message);
    }
}
