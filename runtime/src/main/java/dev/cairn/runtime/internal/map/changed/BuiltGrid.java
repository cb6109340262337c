package dev.cairn.runtime.internal.map.changed;

import dev.cairn.runtime.internal.file.format.IndexFile;
import dev.cairn.runtime.internal.file.format.Section;
import dev.cairn.runtime.internal.file.memory.Column;
import dev.cairn.runtime.internal.map.graph.Places;
import dev.cairn.runtime.internal.map.grid.ClosedSteps;
import dev.cairn.runtime.internal.map.grid.Costs;
import dev.cairn.runtime.internal.map.grid.GridShape;
import dev.cairn.runtime.internal.map.grid.Pose;
import dev.cairn.runtime.internal.map.rules.AgentShape;
import dev.cairn.runtime.internal.map.rules.CostMap;
import dev.cairn.runtime.internal.map.rules.ForcedTurns;
import dev.cairn.runtime.internal.map.rules.Movement;
import org.jspecify.annotations.Nullable;

/**
 * A grid as its file has it, with the rules of its build: the moves, the corner rule and the agent's shape. All
 * overlays of an index share one, and read from it whatever they have not changed.
 */
public final class BuiltGrid implements CostMap {
    private final Places places;
    private final GridShape shape;
    private final Costs costs;
    private final @Nullable Column inputCosts;
    private final Movement movement;
    private final ForcedTurns forced;
    private final AgentShape agent;
    private final @Nullable Pose pose;

    public BuiltGrid(IndexFile file, Places places) {
        this.places = places;
        shape = places.freespace().shape();
        costs = places.costs();
        inputCosts = file.has(Section.INPUT_COSTS) ? file.column(Section.INPUT_COSTS, shape.cells()) : null;
        movement = Movement.of(file, places);
        forced = new ForcedTurns(movement);
        agent = AgentShape.of(file);
        pose = Pose.read(file);
    }

    /** Whether a file is a grid that tells what its input was. An older one with costs or a radius does not. */
    public static boolean keepsInput(IndexFile file) {
        return Costs.areKnown(file)
                && (file.has(Section.INPUT_COSTS) || AgentShape.of(file).fitsOneCell(Pose.read(file)));
    }

    @Override
    public int cost(int x, int y) {
        int cell = shape.cell(x, y);
        return shape.contains(x, y) && places.isOpen(cell) ? costs.of(cell) : BLOCKED;
    }

    /** A cell's cost before the {@link AgentShape}. */
    public int inputCost(int x, int y) {
        return inputCosts == null ? cost(x, y) : inputCosts.getInt(shape.cell(x, y));
    }

    public GridShape shape() {
        return shape;
    }

    public Movement movement() {
        return movement;
    }

    public ForcedTurns forced() {
        return forced;
    }

    public ClosedSteps closedSteps() {
        return places.closedSteps();
    }

    /** A bit for each direction in which the cells round an open one allow a step. */
    int passages(int x, int y) {
        return forced.stepsAmong(places.walls(x, y));
    }

    public boolean hasCosts() {
        return places.metric().divisor() > 1;
    }

    AgentShape agent() {
        return agent;
    }

    @Nullable
    Pose pose() {
        return pose;
    }

    int leastCost() {
        return costs.least();
    }
}
