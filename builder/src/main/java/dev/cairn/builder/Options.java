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

    NodeOrder orderFor(Recipe recipe) {
        return order != null
                ? order
                : recipe.contraction() == Recipe.Contraction.FULL ? NodeOrder.DISSECTION : NodeOrder.GREEDY;
    }

    /** Checks what can be told before a text map is read. */
    void checkForGrid() {
        checkForGrid(costs.values().stream().allMatch(cost -> cost <= 1));
    }

    void checkForGrid(boolean isUniform) {
        Recipe recipe = Recipe.of(kindFor(true));
        refuse(
                recipe.needsPlainGrid() && !isUniform,
                "the index " + kind + " needs cells that all cost 1; use ch or turns");
        refuse(
                recipe.needsPlainGrid() && movement().cutsCorners(),
                "the index " + kind + " cannot cut corners; use ch or turns");
        refuse(
                order == NodeOrder.DISSECTION && recipe.contraction() != Recipe.Contraction.FULL,
                "the index " + kind + " has an order of its own; leave --order out, or use ch");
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
